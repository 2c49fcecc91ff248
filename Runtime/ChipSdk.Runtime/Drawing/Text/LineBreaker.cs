namespace ChipSdk;

/// <summary>Cuts runs of text into lines.</summary>
internal static class LineBreaker
{
    /// <summary>Returns the lines of one run or more. Empty text is one line.</summary>
    public static List<TextLine> Break(IReadOnlyList<TextRun> runs)
    {
        TextRun[] plain = [.. runs.Select(run => run with { Text = run.Text.ReplaceLineEndings("\n") })];
        ReadOnlySpan<char> text = string.Concat(plain.Select(run => run.Text));
        ArraySegment<TextRun> runOf = (TextRun[])[.. plain.SelectMany(run => Enumerable.Repeat(run, run.Text.Length)), plain[^1]];
        var lines = new List<TextLine>();
        foreach (Range line in text.Split('\n'))
        {
            lines.Add(new TextLine(text[line], runOf[line.Start..]));
        }

        return lines;
    }
}
