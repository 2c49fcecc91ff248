namespace ChipSdk.Simulation;

/// <summary>The electrodes of one digit.</summary>
internal sealed class DigitWiring(SegmentBit[] bits)
{
    /// <summary>The segments that are no part of a character's shape.</summary>
    public const Segments Marks = Segments.Point | Segments.Colon | Segments.Minus;

    public IReadOnlyList<SegmentBit> Bits => bits;

    public Segments Wired { get; } = bits.Aggregate(Segments.None, (all, bit) => all | bit.Segment);

    public SegmentFont Font { get; } = SegmentFont.For(bits);

    /// <summary>Whether the point is also the lower dot of the colon.</summary>
    public bool SharesDot => bits.Any(bit => bit.Segment == (Segments.Point | Segments.Colon));

    public bool HasSign => Wired.HasFlag(Segments.Minus);

    /// <summary>Whether it can show only a 1, and so is narrow.</summary>
    public bool IsHalf => (Wired & ~Marks) == (Segments.B | Segments.C);

    /// <summary>Returns a row's digits from the left.</summary>
    public static DigitWiring[] Of(DigitsDescription digits)
    {
        ILookup<int, SegmentBit> bitsOfDigit = digits.Bits.ToLookup(bit => bit.Digit);
        return [.. Enumerable.Range(0, digits.Count).Select(digit => new DigitWiring([.. bitsOfDigit[digit]]))];
    }

    /// <summary>Puts each row of digits on a line of its own. Only a unit, one letter, stays beside the row before it.</summary>
    public static List<List<DigitsDescription>> LinesOf(PanelDescription panel)
    {
        List<List<DigitsDescription>> lines = [[]];
        foreach (DigitsDescription row in panel.Digits)
        {
            bool isUnit = Of(row) is [DigitWiring only] && only.Font != SegmentFont.Seven;
            if (lines[^1].Count > 0 && !isUnit)
            {
                lines.Add([]);
            }

            lines[^1].Add(row);
        }

        return lines;
    }

    public bool CanForm(Segments shape) =>
        bits.Where(bit => (bit.Segment & shape) != 0).Aggregate(Segments.None, (all, bit) => all | bit.Segment) == shape;

    /// <summary>A shared dot is the colon's while the upper dot is lit, and the point otherwise.</summary>
    public Segments LitIn(Picture picture)
    {
        Segments lit = picture.LitSegments(bits);
        bool isColonLit = picture.LitSegments(bits.Where(bit => bit.Segment == Segments.Colon)) != Segments.None;
        return SharesDot ? lit & ~(isColonLit ? Segments.Point : Segments.Colon) : lit;
    }
}
