namespace ChipSdk;

/// <summary>Cuts runs of text into lines.</summary>
internal static class LineBreaker
{
    /// <summary>Returns the lines of one run or more, wrapped if there is a width. A word is never cut, so it may be wider.</summary>
    public static List<TextLine> Break(IReadOnlyList<TextRun> runs, int? width = null)
    {
        TextRun[] plain = [.. runs.Select(run => run with { Text = run.Text.ReplaceLineEndings("\n") })];
        ReadOnlySpan<char> text = string.Concat(plain.Select(run => run.Text));
        ArraySegment<TextRun> runOf = (TextRun[])[.. plain.SelectMany(run => Enumerable.Repeat(run, run.Text.Length)), plain[^1]];
        var lines = new List<TextLine>();
        foreach (Range range in text.Split('\n'))
        {
            ReadOnlySpan<char> paragraph = text[range];
            bool isRightToLeft = VisualOrder.IsRightToLeft(paragraph);
            int start = 0;
            do
            {
                ArraySegment<TextRun> runsOfLine = runOf[(range.Start.Value + start)..];
                ReadOnlySpan<char> rest = paragraph[start..];
                int length = width is int room ? LengthThatFits(rest, runsOfLine, room) : rest.Length;
                lines.Add(new TextLine(width is null ? rest : rest[..length].TrimEnd(' '), runsOfLine, isRightToLeft));
                start += length;
            }
            while (start < paragraph.Length);
        }

        return lines;
    }

    private static int LengthThatFits(ReadOnlySpan<char> text, ReadOnlySpan<TextRun> runOf, int width)
    {
        int length = NextBreak(text, 0);
        while (length < text.Length)
        {
            int longer = NextBreak(text, length);
            if (new GlyphReader(runOf[0].Font, text[..longer].TrimEnd(' '), runOf).ReadToEnd() > width)
            {
                break;
            }

            length = longer;
        }

        return length;
    }

    private static int NextBreak(ReadOnlySpan<char> text, int start)
    {
        for (int i = start + 1; i < text.Length; i++)
        {
            // Chinese and Japanese have no spaces, and break before any letter.
            if ((text[i - 1] == ' ' && text[i] != ' ') || (text[i] is >= '\u3040' and <= '\u9FFF' && char.IsLetter(text[i])))
            {
                return i;
            }
        }

        return text.Length;
    }
}
