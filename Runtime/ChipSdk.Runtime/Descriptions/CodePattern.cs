using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A code of up to 64 bits. Those in <c>Mask</c> are fixed, and the others are 0 in <c>Bits</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CodePattern(ulong Bits, ulong Mask, int Length)
{
    internal bool Matches(CommandCode code) => code.Length == Length && (code.Bits & Mask) == Bits;

    /// <summary>Returns the code whose last bits, which are not fixed, hold <paramref name="value"/>.</summary>
    internal CommandCode With(int value) => new(Bits | (uint)value, Length);
}
