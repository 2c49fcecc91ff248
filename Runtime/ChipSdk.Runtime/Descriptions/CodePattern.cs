using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A code of which only some bits are fixed.</summary>
/// <param name="Bits">The fixed bits; the others are 0. Of a longer code, these are the last 32 bits.</param>
/// <param name="Mask">Which of those bits are fixed.</param>
/// <param name="Length">The length of the code in bits, up to 64.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CodePattern(uint Bits, uint Mask, int Length)
{
    private readonly uint _highBits;
    private readonly uint _highMask;

    /// <summary>Makes a pattern that may be longer than 32 bits.</summary>
    public CodePattern(ulong Bits, ulong Mask, int Length)
        : this((uint)Bits, (uint)Mask, Length)
    {
        _highBits = (uint)(Bits >> 32);
        _highMask = (uint)(Mask >> 32);
    }

    /// <summary>The fixed bits of the whole code, however long it is.</summary>
    public ulong LongBits => ((ulong)_highBits << 32) | Bits;

    /// <summary>Which bits of the whole code are fixed.</summary>
    public ulong LongMask => ((ulong)_highMask << 32) | Mask;

    /// <summary>Whether <paramref name="code"/> has this length and these fixed bits.</summary>
    public bool Matches(CommandCode code) => code.Length == Length && (code.LongBits & LongMask) == LongBits;

    /// <summary>Returns the code whose last bits, which are not fixed, hold <paramref name="value"/>.</summary>
    internal CommandCode With(int value) => new(LongBits | (uint)value, Length);
}
