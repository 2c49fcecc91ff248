namespace ChipSdk.Signs.Fonts;

/// <summary>Makes a font of imported glyphs, whose tops are counted from the baseline.</summary>
internal static class FontAssembler
{
    private const int MaxTotalBytes = 12 << 20;

    /// <summary>
    /// A sign has no rows to spare, so the line is only as high as ASCII and the scripts that fill a square;
    /// or <paramref name="leastHeight"/>, if that is more.
    /// </summary>
    public static Font Assemble(IEnumerable<(int Code, Glyph? Glyph)> imported, int leastHeight = 0)
    {
        Dictionary<int, Glyph> glyphs = [];
        long total = 0;
        foreach ((int code, Glyph? glyph) in imported)
        {
            if (glyph is not null)
            {
                glyphs[code] = glyph;
                total += glyph.Strips.Length;
            }

            if (total > MaxTotalBytes)
            {
                throw new InvalidDataException("the font's glyphs are too many and too large. If it takes a size, give a smaller one.");
            }
        }

        Area line = LitAreaOf(glyphs.Keys.Where(SetsTheLine)) ?? LitAreaOf(glyphs.Keys)
            ?? throw new InvalidDataException("the font has no glyph that lights a pixel.");
        glyphs = glyphs.ToDictionary(pair => pair.Key, pair => KeepAccentInLine(pair.Key, pair.Value, (int)line.Top));
        return LoadedFont.Create(Math.Max(leastHeight, (int)(line.Bottom - line.Top)), ascent: (int)-line.Top, glyphs);

        Area? LitAreaOf(IEnumerable<int> codes) =>
            codes.Aggregate(default(Area), (lit, code) => lit.Join(glyphs[code].LitArea())) is { IsEmpty: false } all ? all : null;
    }

    /// <summary>Makes a letter shorter if its accent would stand above the line, as fonts that are drawn for few rows do.</summary>
    private static Glyph KeepAccentInLine(int code, Glyph glyph, int lineTop)
    {
        long excess = lineTop - glyph.LitArea().Top;
        if (excess <= 0 || Accents.Strip(code) == code)
        {
            return glyph;
        }

        var art = new Frame(glyph.Width, glyph.Bottom - glyph.Top);
        glyph.Strips.CopyTo(art.Bytes);

        // Two rows that are most alike become one, so no stroke is lost. The accent's own rows are spared while there are others.
        int baseline = -glyph.Top;
        for (int top = lineTop - glyph.Top; excess > 0 && baseline > 1; excess--)
        {
            top = Math.Min(top + 1, baseline - 1);
            int row = Enumerable.Range(top, baseline - top).MinBy(y => (ChangeAt(y), ChangeAt(y + 1)));
            art.DrawBitmap(0, row, art.CreateView(0, row - 1, art.Width, 1), transparent: true);
            art.CreateView(0, 0, art.Width, row).Shift(Direction.Down);
        }

        return glyph with { Strips = art.Bytes.ToArray() };

        int ChangeAt(int y) => Enumerable.Range(0, art.Width).Count(x => art.Surface.Get(x, y) != art.Surface.Get(x, y - 1));
    }

    private static bool SetsTheLine(int code) =>
        code is (> ' ' and <= '~') or (>= 'ぁ' and <= 'ヿ') or (>= '一' and <= '\u9FFF') or (>= '가' and <= '힣');
}
