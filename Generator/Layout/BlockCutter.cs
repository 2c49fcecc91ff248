namespace ChipSdk.Generator.Layout;

/// <summary>Cuts the LEDs between some ROWs and COMs into upright blocks, in each of which the RAM bits are evenly spaced.</summary>
internal static class BlockCutter
{
    public static IEnumerable<BlockModel> Cut(ModeModel mode, int chip, IReadOnlyList<int> rows, IReadOnlyList<int> coms, LedChannel channel)
    {
        // One-bit LEDs are packed a byte at a time, which takes neighbouring pins. Levels may be on every third ROW, say.
        bool maySkipPins = mode.PixelBits > 1;
        List<Stretch> acrosses = StretchesOf(rows, coms, (row, com) => mode.BitOf(row, com), mode.RowStep, maySkipPins);
        List<Stretch> downs = StretchesOf(coms, rows, (com, row) => mode.BitOf(row, com), mode.ComStep, maySkipPins);
        foreach (Stretch down in downs)
        {
            foreach (Stretch across in acrosses)
            {
                var first = new RamBit(chip, mode.BitOf(rows[across.Start], coms[down.Start]));
                yield return new BlockModel(
                    across.Start, down.Start, across.Length, down.Length, first, across.Step, down.Step, channel, mode.PixelBits);
            }
        }
    }

    private static List<Stretch> StretchesOf(
        IReadOnlyList<int> pins, IReadOnlyList<int> crossing, Func<int, int, int> bitOf, int usualStep, bool maySkipPins)
    {
        // The RAM bits from one pin to the next, if that is the same on every pin that crosses them. In mirrored RAM it may not be.
        int? StepAfter(int index)
        {
            if (index + 1 == pins.Count || (!maySkipPins && Math.Abs(pins[index + 1] - pins[index]) != 1))
            {
                return null;
            }

            int[] steps = [.. crossing.Select(other => bitOf(pins[index + 1], other) - bitOf(pins[index], other)).Distinct()];
            return steps.Length == 1 ? steps[0] : null;
        }

        var stretches = new List<Stretch>();
        for (int start = 0; start < pins.Count;)
        {
            int? step = StepAfter(start);
            int length = 1;
            while (step is not null && StepAfter(start + length - 1) == step)
            {
                length++;
            }

            stretches.Add(new Stretch(start, length, step ?? usualStep));
            start += length;
        }

        return stretches;
    }

    private readonly record struct Stretch(int Start, int Length, int Step);
}
