namespace ChipSdk.Generator.Layout.Glass;

/// <summary>A cell that is part of a row of digits.</summary>
internal sealed record DigitPart(GlassCell Cell, CellSegments Meaning);

/// <summary>Tells the segments of a table's digits from the symbols that only look like them, such as <c>B7</c>, <c>10A</c> or <c>CH1</c>.</summary>
internal static class DigitFinder
{
    /// <summary>So many different segments with one number are no coincidence.</summary>
    private const int SurelyADigit = 5;

    /// <summary>So many may be a digit with mistakes in it, which are then reported.</summary>
    private const int LikelyADigit = 3;

    public static List<DigitPart> Find(GlassTable table, GlassOptions options)
    {
        GlassCell[] cells = [.. table.Cells.Except(options.Taken)];
        List<DigitPart> parts = [.. options.Parts.Select(renamed => new DigitPart(renamed.Key, renamed.Value))];
        IGrouping<int, DigitPart>[] groups =
            [.. InTheTablesStyle(SegmentsIn(cells, options.Letters)).GroupBy(part => part.Meaning.Digit!.Value)];
        int[] sure = [.. groups.Where(IsSure).Select(group => group.Key), .. parts.Select(part => part.Meaning.Digit!.Value)];
        foreach (IGrouping<int, DigitPart> group in groups)
        {
            bool isNearADigit = sure.Any(digit => Math.Abs(digit - group.Key) <= 1);
            if (isNearADigit || CountSegments(group) >= LikelyADigit)
            {
                // On 7 segments, L1 is a symbol, and letters that split a bar are meant for the glass's other digits.
                bool hasInner = group.Count(IsInner) >= LikelyADigit;
                bool hasHalves = group.Any(part => part.Meaning.Segments.HasHalfABar());
                IEnumerable<DigitPart> digit =
                    hasHalves && !hasInner ? SegmentsIn(group.Select(part => part.Cell), lettering: null) : group;
                parts.AddRange(digit.Where(part => hasInner || !IsInner(part)));
            }
        }

        // With no digits, P1 and MINUS are symbols too.
        if (parts.Count > 0)
        {
            GlassCell[] rest = [.. cells.Except(parts.Select(part => part.Cell))];
            Lettering.Check(parts, rest, isGiven: options.Letters.Count > 0);
            new MarkFinder(table, parts).Add(rest, options.Letters);
        }

        return [.. parts.OrderBy(part => part.Cell.Pin).ThenBy(part => part.Cell.Common)];
    }

    private static DigitPart[] SegmentsIn(IEnumerable<GlassCell> cells, Dictionary<string, Segments>? lettering) =>
    [
        .. cells.Select(cell => new DigitPart(cell, CellSegments.Parse(cell.Text, lettering)!))
            .Where(part => part.Meaning is { IsMark: false }),
    ];

    private static IEnumerable<DigitPart> InTheTablesStyle(DigitPart[] candidates)
    {
        int[] SureDigits(bool lettersFirst) =>
        [
            .. candidates.Where(part => part.Meaning.LettersFirst == lettersFirst)
                .GroupBy(part => part.Meaning.Digit!.Value)
                .Where(digit => CountSegments(digit) >= SurelyADigit)
                .Select(digit => digit.Key),
        ];

        int[] withLettersFirst = SureDigits(lettersFirst: true);
        int[] withDigitFirst = SureDigits(lettersFirst: false);
        if (withLettersFirst.Length == 0)
        {
            return candidates.Where(part => !part.Meaning.LettersFirst);
        }

        DigitPart[] lettersFirst = [.. candidates.Where(part => part.Meaning.LettersFirst)];
        if (lettersFirst.FirstOrDefault(part => withLettersFirst.Intersect(withDigitFirst).Contains(part.Meaning.Digit!.Value)) is DigitPart both)
        {
            string message = $"Digit {both.Meaning.Digit} is in the table both as {both.Meaning.Digit}A and as A{both.Meaning.Digit}. "
                + "Give the cells that are symbols other names.";
            throw new GlassException(both.Cell, message);
        }

        CheckForABar(lettersFirst);
        return withDigitFirst.Length == 0 ? lettersFirst : candidates;
    }

    /// <summary>A second B1 is a segment on two pins, but a second B1, B2 and so on is more likely a bar.</summary>
    private static void CheckForABar(DigitPart[] parts)
    {
        IEnumerable<DigitPart> repeats = parts.GroupBy(part => part.Meaning).SelectMany(same => same.Skip(1).Take(1));
        if (repeats.GroupBy(part => part.Meaning.Segments).FirstOrDefault(letter => letter.Count() > 1)?.First() is DigitPart repeat)
        {
            string message = $"{Spelling.Quote(repeat.Cell.Text)} is in the table twice, and so are others like it. "
                + "If they are symbols, give them another letter in the table. "
                + "If each is a segment on two pins, write the digit first in one of them, as in 1B.";
            throw new GlassException(repeat.Cell, message);
        }
    }

    private static bool IsSure(IEnumerable<DigitPart> digit) =>
        CountSegments(digit) >= SurelyADigit || digit.Select(part => part.Meaning.Segments).Union() == SegmentNames.Half;

    private static bool IsInner(DigitPart part) => (part.Meaning.Segments & SegmentNames.Inner) != 0;

    private static int CountSegments(IEnumerable<DigitPart> digit) =>
        digit.SelectMany(part => part.Meaning.Segments.Each()).Distinct().Count();
}
