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

    /// <summary>Ends a sentence with the chip's range, for an address that is wrong. Some datasheets print them with the read/write bit.</summary>
    internal string RangeFor(int wrong)
    {
        string advice = Has(wrong / 2) ? $" 0x{wrong:X2} is the 8-bit form, with the read/write bit: use 0x{wrong / 2:X2}." : "";
        return $"0x{FirstAddress:X2} to 0x{LastAddress:X2}.{advice}";
    }

    internal bool Has(int address) => address >= FirstAddress && address <= LastAddress;
}
