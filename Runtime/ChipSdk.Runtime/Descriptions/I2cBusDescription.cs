using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The framing of a chip on I2C. Each command is a transfer of its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class I2cBusDescription : ByteBusDescription
{
    /// <summary>The lowest 7-bit address that the chip can be strapped to.</summary>
    public required int FirstAddress { get; init; }

    /// <summary>The highest 7-bit address that the chip can be strapped to.</summary>
    public required int LastAddress { get; init; }

    /// <summary>The fastest SCL in hertz; 0 if it is not known.</summary>
    public int MaxClock { get; init; }

    /// <summary>Advice for an address that is not the chip's, if it is the chip's with the read/write bit added, as some datasheets print it.</summary>
    internal string AdviceOn(int address) => address / 2 >= FirstAddress && address / 2 <= LastAddress
        ? $" 0x{address:X2} is the 8-bit form, with the read/write bit: use 0x{address / 2:X2}."
        : "";
}
