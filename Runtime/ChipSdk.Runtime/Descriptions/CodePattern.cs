using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A code of which only some bits are fixed.</summary>
/// <param name="Bits">The fixed bits; the others are 0.</param>
/// <param name="Mask">Which bits are fixed.</param>
/// <param name="Length">The length of the code in bits, up to 64.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CodePattern(ulong Bits, ulong Mask, int Length)
{
    internal bool Matches(CommandCode code) => code.Length == Length && (code.Bits & Mask) == Bits;

    /// <summary>Returns the code whose last bits, which are not fixed, hold <paramref name="value"/>.</summary>
    internal CommandCode With(int value) => new(Bits | (uint)value, Length);
}
