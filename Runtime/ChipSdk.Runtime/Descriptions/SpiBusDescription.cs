using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The bus of a chip that takes command bytes on a select line, one command a frame.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpiBusDescription : ByteBusDescription, ISelectWires
{
    public required SerialTiming Timing { get; init; }

    public BitOrder BitOrder { get; init; } = BitOrder.MsbFirst;

    /// <summary>Whether the chip answers on a DO pin of its own.</summary>
    public bool SeparateDataOut { get; init; }

    ReadPath ISelectWires.ReadPath => SeparateDataOut ? ReadPath.DataOutLine : ReadPath.DataLine;
}
