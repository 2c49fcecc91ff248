using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The framing of a chip on the CS, WR, RD and DATA bus.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SerialBusDescription : BusDescription, ISelectWires
{
    public required CommandCode CommandId { get; init; }

    /// <summary>The bits that open a write, or a read-modify-write.</summary>
    public required CommandCode WriteId { get; init; }

    /// <summary>The bits that open a read; null if the chip cannot be read.</summary>
    public CommandCode? ReadId { get; init; }

    /// <summary>The length of a RAM address, which goes out MSB first.</summary>
    public required int AddressBits { get; init; }

    public required int CommandBits { get; init; }

    public required SerialTiming Timing { get; init; }

    internal override bool CanRead => ReadId is not null;

    BitOrder ISelectWires.BitOrder => BitOrder.MsbFirst;

    ReadPath ISelectWires.ReadPath => ReadPath.ReadClock;
}
