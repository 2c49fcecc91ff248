using static ChipSdk.BidiClass;

namespace ChipSdk;

/// <summary>Unicode's bidirectional algorithm (UAX #9), without explicit embeddings. Comments give the rules' numbers.</summary>
internal static class BidiRules
{
    public const string Brackets = "()[]{}";

    private const int DeepestNesting = 63;

    public static void SetLevels(Span<Cluster> line, bool isRightToLeft)
    {
        BidiClass paragraph = isRightToLeft ? Right : Left;
        ResolveNumbers(line, paragraph);
        PairBrackets(line);
        ResolveBrackets(line, paragraph);
        ResolveNeutrals(line, paragraph);

        // I1 and I2; and L1, by which a tab or the line's end, with the spaces before it, goes the paragraph's way.
        bool isTrailing = true;
        for (int i = line.Length - 1; i >= 0; i--)
        {
            isTrailing = line[i].Shown == '\t' || (isTrailing && line[i].Shown == ' ');
            BidiClass kind = isTrailing ? paragraph : line[i].Class;
            line[i].Level = kind switch
            {
                Left when !isRightToLeft => 0,
                Right => 1,
                _ => 2,
            };
        }
    }

    private static void ResolveNumbers(Span<Cluster> line, BidiClass paragraph)
    {
        // W2: after an Arabic letter, any number is an Arabic one.
        ChangeNumbersAfter(ArabicLetter, ArabicNumber, line, paragraph);

        // W4: one sign or separator between two numbers is a part of them.
        for (int i = 1; i < line.Length - 1; i++)
        {
            BidiClass before = line[i - 1].Class;
            if (before == line[i + 1].Class && (line[i].Class, before) is (Sign, Number) or (Separator, Number or ArabicNumber))
            {
                line[i].Class = before;
            }
        }

        // W5: so are the units on either side.
        for (int i = 1; i < line.Length; i++)
        {
            line[i].Class = (line[i].Class, line[i - 1].Class) is (Unit, Number) ? Number : line[i].Class;
            line[^(i + 1)].Class = (line[^(i + 1)].Class, line[^i].Class) is (Unit, Number) ? Number : line[^(i + 1)].Class;
        }

        // W7: after a letter that runs from the left, a number does too.
        ChangeNumbersAfter(Left, Left, line, paragraph);
    }

    private static void ChangeNumbersAfter(BidiClass letter, BidiClass into, Span<Cluster> line, BidiClass lastLetter)
    {
        foreach (ref Cluster cluster in line)
        {
            if (cluster.Class == Number && lastLetter == letter)
            {
                cluster.Class = into;
            }
            else if (cluster.Class is Left or Right or ArabicLetter)
            {
                lastLetter = cluster.Class;
            }

            // W3, once W2 has no more need of the difference.
            cluster.Class = cluster.Class == ArabicLetter ? Right : cluster.Class;
        }
    }

    // BD16
    private static void PairBrackets(Span<Cluster> line)
    {
        Span<int> open = stackalloc int[DeepestNesting];
        int depth = 0;
        for (int i = 0; i < line.Length && depth < DeepestNesting; i++)
        {
            int bracket = Brackets.IndexOf(line[i].Shown);
            if (bracket % 2 == 0)
            {
                open[depth++] = i;
            }

            for (int outer = depth - 1; bracket % 2 == 1 && outer >= 0; outer--)
            {
                if (line[open[outer]].Shown == Brackets[bracket - 1])
                {
                    line[open[outer]].Partner = i;
                    depth = outer;
                    break;
                }
            }
        }
    }

    // N0: a pair goes the paragraph's way if any of its content does. If all of that goes the other way, it follows what is before it.
    private static void ResolveBrackets(Span<Cluster> line, BidiClass paragraph)
    {
        BidiClass before = paragraph;
        for (int i = 0; i < line.Length; i++)
        {
            BidiClass? way = null;
            for (int inside = i + 1; inside < line[i].Partner && way != paragraph; inside++)
            {
                way = WayOf(line[inside]) ?? way;
            }

            if (way is not null)
            {
                line[i].Class = line[line[i].Partner].Class = way == paragraph ? paragraph : before;
            }

            before = WayOf(line[i]) ?? before;
        }
    }

    // N1 and N2: what has no way of its own takes that of its neighbours if they agree, and otherwise the paragraph's.
    private static void ResolveNeutrals(Span<Cluster> line, BidiClass paragraph)
    {
        BidiClass before = paragraph;
        int start = 0;
        for (int end = 0; end <= line.Length; end++)
        {
            if ((end == line.Length ? paragraph : WayOf(line[end])) is BidiClass after)
            {
                foreach (ref Cluster neutral in line[start..end])
                {
                    neutral.Class = before == after ? after : paragraph;
                }

                (before, start) = (after, end + 1);
            }
        }
    }

    private static BidiClass? WayOf(Cluster cluster) => cluster.Class switch
    {
        Left => Left,
        Right or Number or ArabicNumber => Right,
        _ => null,
    };
}
