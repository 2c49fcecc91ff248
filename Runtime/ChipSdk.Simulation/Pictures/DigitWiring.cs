namespace ChipSdk.Simulation;

/// <summary>The electrodes of one digit.</summary>
internal sealed class DigitWiring(SegmentBit[] bits)
{
    /// <summary>The segments that are no part of a character's shape.</summary>
    public const Segments Marks = Segments.Point | Segments.Colon | Segments.Minus;

    public IReadOnlyList<SegmentBit> Bits => bits;

    public Segments Wired { get; } = bits.Aggregate(Segments.None, (all, bit) => all | bit.Segment);

    public bool HasSign => Wired.HasFlag(Segments.Minus);

    /// <summary>Whether it can show only a 1, and so is narrow.</summary>
    public bool IsHalf => (Wired & ~Marks) == (Segments.B | Segments.C);

    /// <summary>Returns a row's digits from the left.</summary>
    public static DigitWiring[] Of(DigitsDescription digits)
    {
        ILookup<int, SegmentBit> bitsOfDigit = digits.Bits.ToLookup(bit => bit.Digit);
        return [.. Enumerable.Range(0, digits.Count).Select(digit => new DigitWiring([.. bitsOfDigit[digit]]))];
    }
}
