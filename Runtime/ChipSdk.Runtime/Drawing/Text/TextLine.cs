namespace ChipSdk;

/// <summary>One line whose glyphs are looked up and placed once, so that drawing it costs only as much as the part that shows.</summary>
internal sealed class TextLine
{
    private readonly List<(Glyph Glyph, TextRun Run)> _glyphs = [];

    /// <summary>Each glyph's distance from the start of the line, in rising order.</summary>
    private readonly List<long> _pens = [];

    /// <summary>The area, around the pen at the top of the line, that holds every lit pixel of any glyph.</summary>
    private readonly Area _reach;

    private readonly int _baseline;

    /// <summary>
    /// Its fonts share a baseline, and its pictures are half-way down. There is a run for each character, and for the line's end.
    /// </summary>
    public TextLine(ReadOnlySpan<char> text, ArraySegment<TextRun> runOf, bool isRightToLeft)
    {
        Heading = isRightToLeft ? Direction.Right : Direction.Left;
        int descent = 0;
        foreach (TextRun run in runOf[..Math.Max(1, text.Length)])
        {
            if (run.Picture is null)
            {
                _baseline = Math.Max(_baseline, run.Font.Ascent);
                descent = Math.Max(descent, run.Font.Height - run.Font.Ascent);
            }

            Height = Math.Max(Height, Math.Max(run.Font.Height, _baseline + descent));
        }

        // Beside a taller picture, the text stands at the bottom.
        _baseline = Height - descent;
        var reader = new GlyphReader(runOf[0].Font, text, runOf, isRightToLeft);
        while (reader.MoveNext())
        {
            TextRun run = runOf[reader.Index];
            _glyphs.Add((reader.Glyph, run));
            _pens.Add(reader.Pen);
            Area lit = run.Picture is null ? reader.Glyph.LitArea() : Area.Of(0, 0, reader.Glyph.Width, run.Font.Height);
            _reach = _reach.Join(lit.Move(0, TopOf(run)));
        }

        Width = reader.Width;
    }

    /// <summary>The way that it must scroll to be read.</summary>
    public Direction Heading { get; }

    public long Width { get; }

    public int Height { get; }

    /// <summary>The first row with a lit pixel, and the row below the last. Either may lie outside the line.</summary>
    public (long Top, long Bottom) LitRows => (_reach.Top, _reach.Bottom);

    /// <summary>Draws the line with its top left at (x, y), and returns how many glyphs that took.</summary>
    public int Draw(Surface surface, long x, long y, Rgb color, TimeSpan elapsed)
    {
        // A glyph that stands at the very pen which is sought does not reach into sight.
        int found = _pens.BinarySearch(surface.Visible.Left - x - _reach.Right);
        int first = found < 0 ? ~found : found;
        int index = first;
        for (; index < _pens.Count && x + _pens[index] + _reach.Left < surface.Visible.Right; index++)
        {
            (Glyph glyph, TextRun run) = _glyphs[index];
            if (run.Picture?.Invoke(elapsed) is Frame picture)
            {
                Rgb tint = picture.Format == FrameFormat.OneColor ? (run.Color ?? color).VisibleOn(surface) : run.Color ?? Rgb.White;
                Blitter.Copy(picture, surface, x + _pens[index], y + TopOf(run), tint, transparent: true);
            }
            else
            {
                glyph.Draw(surface, x + _pens[index], y + TopOf(run), run.Color ?? color);
            }
        }

        return index - first;
    }

    private int TopOf(TextRun run) => run.Picture is null ? _baseline - run.Font.Ascent : (Height - run.Font.Height) / 2;
}
