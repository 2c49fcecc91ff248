namespace ChipSdk.Descriptions;

/// <summary>A code of which only some bits are fixed.</summary>
/// <param name="Bits">The fixed bits; the others are 0.</param>
/// <param name="Mask">Which bits are fixed.</param>
/// <param name="Length">The length of the code in bits.</param>
public readonly record struct CodePattern(uint Bits, uint Mask, int Length)
{
    /// <summary>Whether <paramref name="code"/> has this length and these fixed bits.</summary>
    public bool Matches(CommandCode code) => code.Length == Length && (code.Bits & Mask) == Bits;
}
