namespace ChipSdk.Signs.Fonts;

/// <summary>
/// Makes a font of a TrueType or OpenType file: of its own bitmaps where it has some of that size, and else of its outlines.
/// </summary>
internal static class TrueTypeReader
{
    public const int SmallestSize = 4;

    private const int LargestPixelFont = 64;
    private const int GlyphsInASample = 40;

    public static Font Read(byte[] file, int? size)
    {
        try
        {
            return Read(new FontTables(file), size);
        }
        catch (Exception error) when (error is not (InvalidDataException or OutOfMemoryException))
        {
            // An offset that leads outside its table ends here too.
            throw FontTables.Damaged(error);
        }
    }

    private static Font Read(FontTables tables, int? givenSize)
    {
        OutlineFont? font = tables.HasOutlines ? new OutlineFont(tables) : null;
        List<(int Code, int Glyph)> characters = CharacterMap.Read(tables["cmap"]);
        BitmapStrike[] strikes = BitmapStrike.In(tables);
        if (characters.Count == 0 || (font is null && strikes.Length == 0))
        {
            throw new InvalidDataException("the font has no outlines or one-colour bitmaps with Unicode characters.");
        }

        IEnumerable<(int Code, int Glyph)> first = characters.OrderBy(each => each.Code < '0').Take(GlyphsInASample);
        Outline[] sample = font is null
            ? []
            : [.. first.Select(each => font.Read(each.Code, each.Glyph)).Where(outline => !outline.IsEmpty)];
        int size = givenSize ?? FindDrawnSize(sample) ?? strikes.FirstOrDefault()?.Size
            ?? throw new InvalidDataException(
                "the font is not drawn in square pixels, so it has no size of its own. Give one, such as 8 or 16.");
        BitmapStrike? strike = strikes.FirstOrDefault(strike => strike.Size == size);
        if (strike is null && strikes.Length > 0 && sample.Length == 0)
        {
            throw new InvalidDataException(
                $"the font has only bitmaps, in these sizes: {string.Join(", ", strikes.Select(each => each.Size))}.");
        }

        // A font of bitmaps has empty outlines for what it lacks, which must not pass for glyphs.
        font = strike is not null && sample.Length == 0 ? null : font;
        return FontAssembler.Assemble(
            characters.Select(each => (each.Code, strike?.Find(each.Glyph) ?? font?.Read(each.Code, each.Glyph).Draw(size, out _))));
    }

    private static int? FindDrawnSize(Outline[] sample)
    {
        for (int size = SmallestSize; size <= LargestPixelFont; size++)
        {
            List<byte> covers = [];
            foreach (Outline outline in sample)
            {
                outline.Draw(size, out byte[] cover);
                covers.AddRange(cover);
            }

            if (Outline.IsSharp(covers))
            {
                return size;
            }
        }

        return null;
    }
}
