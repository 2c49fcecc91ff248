namespace ChipSdk;

/// <summary>Lines of text, one under another, that are laid out once.</summary>
internal sealed class TextLayout
{
    private readonly List<long> _tops = [];

    /// <summary>The rows that have a lit pixel.</summary>
    private readonly Area _lit;

    /// <summary>The most rows that a line's pixels lie from its top.</summary>
    private readonly long _reach;

    public TextLayout(IReadOnlyList<TextRun> runs)
        : this(LineBreaker.Break(runs))
    {
    }

    public TextLayout(List<TextLine> lines)
    {
        Lines = lines;
        foreach (TextLine line in lines)
        {
            (long top, long bottom) = line.LitRows;
            _lit = _lit.Join(new Area(0, Height + top, 1, Height + bottom));
            _reach = Math.Max(_reach, Math.Max(-top, bottom));
            _tops.Add(Height);
            Height += line.Height;
            Width = Math.Max(Width, line.Width);
        }
    }

    public List<TextLine> Lines { get; }

    public Direction Heading => Lines[0].Heading;

    public long Width { get; }

    public long Height { get; }

    /// <summary>Returns the top that centres the lines in some rows, or as near to it as keeps their lit pixels in sight.</summary>
    public long TopIn(int rows)
    {
        long top = Math.Max(0, (rows - Height) / 2);
        return FitsIn(rows) ? Math.Clamp(top, -_lit.Top, rows - _lit.Bottom) : top;
    }

    public bool FitsIn(int rows) => _lit.Bottom - _lit.Top <= rows;

    /// <summary>Draws the text with its top left at (x, y), and returns how many glyphs that took.</summary>
    public int Draw(Surface surface, long x, long y, TextAlignment alignment, Rgb color)
    {
        int drawn = 0;
        int found = _tops.BinarySearch(surface.Visible.Top - y - _reach);
        for (int i = found < 0 ? ~found : found; i < Lines.Count && y + _tops[i] - _reach < surface.Visible.Bottom; i++)
        {
            long left = x + TextPainter.Indent(alignment, spare: Width - Lines[i].Width);
            drawn += Lines[i].Draw(surface, left, y + _tops[i], color, TimeSpan.Zero);
        }

        return drawn;
    }
}
