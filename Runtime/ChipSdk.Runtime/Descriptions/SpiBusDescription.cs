using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The bus of a chip that takes command bytes on a select line, one command a frame.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpiBusDescription : BusDescription, ISelectWires, IByteFraming
{
    /// <inheritdoc/>
    public required SerialTiming Timing { get; init; }

    /// <inheritdoc/>
    public BitOrder BitOrder { get; init; } = BitOrder.MsbFirst;

    /// <summary>Whether the chip answers on a DO pin of its own.</summary>
    public bool SeparateDataOut { get; init; }

    /// <inheritdoc/>
    public required CodePattern WritePointer { get; init; }

    /// <inheritdoc/>
    public CodePattern? ReadPointer { get; init; }

    /// <inheritdoc/>
    public required int AddressBits { get; init; }

    /// <inheritdoc/>
    public WordOrder WordOrder { get; init; }

    /// <inheritdoc/>
    public int DummyBytes { get; init; }

    /// <inheritdoc/>
    public override bool CanRead => ReadPointer is not null;

    ReadPath ISelectWires.ReadPath => SeparateDataOut ? ReadPath.DataOutLine : ReadPath.DataLine;
}
