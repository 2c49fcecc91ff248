using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A bus on which a frame is one command's bytes, or a pointer and then RAM, whatever its wires are.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IByteFraming
{
    /// <summary>The bytes before the data of a RAM write. The RAM address fills their lowest <see cref="AddressBits"/> bits.</summary>
    CodePattern WritePointer { get; }

    /// <summary>The bytes written before a RAM read, in the same form; null if display RAM cannot be read.</summary>
    CodePattern? ReadPointer { get; }

    /// <summary>The length of the RAM address in a pointer.</summary>
    int AddressBits { get; }

    /// <summary>Where two 4-bit words sit in a byte.</summary>
    WordOrder WordOrder { get; }

    /// <summary>How many meaningless bytes the chip sends before the data of any read.</summary>
    int DummyBytes { get; }
}
