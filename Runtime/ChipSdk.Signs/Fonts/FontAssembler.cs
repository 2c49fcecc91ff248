namespace ChipSdk.Signs.Fonts;

/// <summary>Makes a font of imported glyphs.</summary>
internal static class FontAssembler
{
    private const int MaxTotalPixels = 64 << 20;

    /// <summary>
    /// A sign has no rows to spare, so the line is only as high as ASCII and the scripts that fill a square;
    /// or <paramref name="leastHeight"/>, if that is more.
    /// </summary>
    public static Font Assemble(IEnumerable<ImportedGlyph> imported, int leastHeight = 0)
    {
        Dictionary<int, Glyph> glyphs = [];
        HashSet<int> lineRows = [];
        HashSet<int> otherRows = [];
        long total = 0;
        foreach (ImportedGlyph glyph in imported)
        {
            total += glyph.Pixels.Length;
            if (total > MaxTotalPixels)
            {
                throw new InvalidDataException("the font's glyphs are too many and too large. If it takes a size, give a smaller one.");
            }

            glyphs[glyph.Code] = glyph.ToGlyph();
            (SetsTheLine(glyph.Code) ? lineRows : otherRows).UnionWith(glyph.LitRows);
        }

        HashSet<int> rows = lineRows.Count > 0 ? lineRows : otherRows;
        return rows.Count > 0
            ? LoadedFont.Create(Math.Max(leastHeight, rows.Max() - rows.Min() + 1), ascent: rows.Max(), glyphs)
            : throw new InvalidDataException("the font has no glyph that lights a pixel.");
    }

    private static bool SetsTheLine(int code) =>
        code is (> ' ' and <= '~') or (>= 'ぁ' and <= 'ヿ') or (>= '一' and <= '\u9FFF') or (>= '가' and <= '힣');
}
