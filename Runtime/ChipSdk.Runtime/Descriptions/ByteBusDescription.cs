using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A bus on which a frame is one command's bytes, or a pointer and then RAM, whatever its wires are.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ByteBusDescription : BusDescription
{
    /// <summary>The bytes before the data of a RAM write. The RAM address fills their lowest <see cref="AddressBits"/> bits.</summary>
    public required CodePattern WritePointer { get; init; }

    /// <summary>The bytes written before a RAM read, in the same form; null if display RAM cannot be read.</summary>
    public CodePattern? ReadPointer { get; init; }

    public required int AddressBits { get; init; }

    /// <summary>Where two 4-bit words sit in a byte.</summary>
    public WordOrder WordOrder { get; init; }

    /// <summary>How many meaningless bytes the chip sends before the data of any read.</summary>
    public int DummyBytes { get; init; }

    internal override bool CanRead => ReadPointer is not null;
}
