namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Each digit has all the segments of a kind of digit that is made, so that a forgotten one is not taken for a feature.</summary>
internal static class DigitsAreComplete
{
    public static void Check(string name, IReadOnlyList<(IndicatorLed Led, int Attribute)> leds, PanelProblems problems)
    {
        int expected = 0;
        foreach (IGrouping<int, (IndicatorLed Led, int Attribute)> digit in leds.GroupBy(placed => placed.Led.Digit).OrderBy(digit => digit.Key))
        {
            string? flaw = digit.Key == expected ? FlawOf([.. digit]) : $"follows a gap: there is no digit {expected}. Number the digits from 0";
            if (flaw is not null)
            {
                problems.Add(PanelRules.IncompleteDigit, digit.Last().Attribute, null, $"Digit {digit.Key} of {name} {flaw}.");
                return;
            }

            expected++;
        }
    }

    /// <summary>Says what is wrong with a digit, and which electrode shows it best.</summary>
    public static string? FlawOf(Segments[] electrodes, bool isFirst, out int culprit)
    {
        Segments wired = electrodes.Union() & ~SegmentNames.Marks;
        Segments kind = KindOf(wired, electrodes);
        Segments[] segments = [.. electrodes.SelectMany(electrode => (electrode & wired).Each()).Distinct()];
        bool hasHalfOfG = segments.Contains(Segments.G1) || segments.Contains(Segments.G2);
        Segments undivided = Array.Find(segments, segment => !kind.HasFlag(segment) || (segment == Segments.G && hasHalfOfG));
        if (undivided != Segments.None)
        {
            culprit = Array.FindIndex(electrodes, electrode => electrode.HasFlag(undivided));
            string bar = undivided.Spell();
            int count = kind == SegmentNames.Sixteen ? 16 : 14;
            return $"mixes segment {bar} with those of a {count}-segment digit, where that bar is {bar}1 and {bar}2";
        }

        for (culprit = 0; culprit < electrodes.Length; culprit++)
        {
            Segments electrode = electrodes[culprit];
            Segments overlap = electrodes.Take(culprit).Where(earlier => earlier != electrode).Union() & electrode & wired;
            if (overlap != Segments.None)
            {
                return $"has segment {overlap.Spell()} in two different groups";
            }
        }

        culprit = 0;

        // Where a digit only counts to 3, as a clock's first does, its makers leave f out.
        bool hasShared = electrodes.Any(electrode => electrode.Each().Count > 1);
        bool isPartOnPurpose = wired == SegmentNames.Half || (wired == (SegmentNames.Seven & ~Segments.F) && (isFirst || hasShared));

        // Makers differ in which inner segments a digit of 11 has.
        isPartOnPurpose |= segments.Length == 11 && (wired | SegmentNames.Inner) == SegmentNames.Fourteen;
        return wired == kind || isPartOnPurpose ? null : $"lacks {(kind & ~wired).Spell()}";
    }

    private static string? FlawOf((IndicatorLed Led, int Attribute)[] digit)
    {
        if (digit.GroupBy(placed => placed.Led.Segment).FirstOrDefault(same => same.Any(placed => placed.Attribute != same.First().Attribute)) is { } twice)
        {
            return $"has segment {twice.Key.Spell()} twice. Wire it once, or, if it is on two pins, give both in one attribute";
        }

        bool isFirst = digit[0].Led.Digit == 0;
        if (!isFirst && digit.Any(placed => placed.Led.Segment == Segments.Minus))
        {
            return "has a minus, which only the first digit of a row can have. Move it to digit 0";
        }

        Segments[] electrodes = [.. digit.Select(placed => placed.Led.Segment)];
        if (electrodes.Contains(SegmentNames.SharedDot) && !electrodes.Contains(Segments.Colon))
        {
            return "has a colon whose only dot is its point. Wire the upper dot too";
        }

        string? flaw = FlawOf(electrodes, isFirst, out _);
        return flaw is null ? null : $"{flaw}. Wire every segment, or declare a part of a digit as an [Led]";
    }

    private static Segments KindOf(Segments wired, Segments[] electrodes)
    {
        if ((wired & SegmentNames.Sixteen & ~SegmentNames.Fourteen) != 0)
        {
            return SegmentNames.Sixteen;
        }

        return (wired & SegmentNames.Inner) != 0 || electrodes.Any(SegmentNames.HasHalfABar) ? SegmentNames.Fourteen : SegmentNames.Seven;
    }
}
