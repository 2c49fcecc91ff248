namespace ChipSdk.Signs.Fonts;

/// <summary>
/// Reads a font for Adafruit's GFX library: a C header with a table of bits, a table of glyphs, and a GFXfont that names both.
/// </summary>
internal static class GfxReader
{
    private const int NumbersInAGlyph = 6;

    public static bool IsHeader(string text) =>
        text.Contains("GFXglyph", StringComparison.Ordinal)
        && !text.Contains("STARTFONT", StringComparison.Ordinal)
        && !text.Contains("<html", StringComparison.OrdinalIgnoreCase);

    public static Font Read(string text)
    {
        string source = CSource.Clean(text);
        string[] font = CSource.Items(CSource.FindValues(source, "GFXfont") ?? "");
        if (font.Length != 5)
        {
            throw new InvalidDataException(
                "the header has no GFXfont with its five values: bitmaps, glyphs, first code, last code and line height. Is it cut short?");
        }

        int first = Number(font[2], "the first code", 0, ushort.MaxValue);
        int last = Number(font[3], "the last code", first, ushort.MaxValue);
        int lineHeight = Number(font[4], "the line height", 0, byte.MaxValue);
        byte[] bits = [.. Table(source, font[0]).Select(item => (byte)Number(item, "a byte of the bitmaps", 0, byte.MaxValue))];
        string[] table = Table(source, font[1]);

        // Some converters give a last code that is one past their table.
        int count = Math.Min(last - first + 1, table.Length / NumbersInAGlyph);
        if (count < last - first || table.Length % NumbersInAGlyph != 0)
        {
            throw new InvalidDataException(
                $"the table of glyphs has {table.Length} numbers, but {last - first + 1} characters need {NumbersInAGlyph} each.");
        }

        IEnumerable<(int Code, Glyph? Glyph)> glyphs = Enumerable.Range(0, count)
            .Select(index => (first + index, ReadGlyph(first + index, table.AsSpan(index * NumbersInAGlyph), bits)));
        return FontAssembler.Assemble(glyphs, lineHeight);
    }

    /// <summary>Returns null for a glyph of nothing, which fills a gap in the codes.</summary>
    private static Glyph? ReadGlyph(int code, ReadOnlySpan<string> row, byte[] bits)
    {
        string owner = $"of character 0x{code:X2}";
        int offset = Number(row[0], $"the bitmap's offset {owner}", 0, int.MaxValue);
        int width = Number(row[1], $"the width {owner}", 0, byte.MaxValue);
        int height = Number(row[2], $"the height {owner}", 0, byte.MaxValue);
        int advance = Number(row[3], $"the advance {owner}", 0, byte.MaxValue);
        int left = Number(row[4], $"the x offset {owner}", sbyte.MinValue, sbyte.MaxValue);
        int top = Number(row[5], $"the y offset {owner}", sbyte.MinValue, sbyte.MaxValue);

        ReadOnlySpan<byte> rest = bits.AsSpan(Math.Min(offset, bits.Length));
        if (width * height > 8L * rest.Length)
        {
            throw new InvalidDataException($"the picture {owner} runs past the end of the {bits.Length} bytes of bitmaps.");
        }

        Frame art = FrameArt.Unpack(rest, bitsInARow: width, new Frame(width, height));

        // GFX's y is 0 on the lowest row of a capital, which is the first row above our baseline.
        return advance > 0 || width * height > 0 ? Glyph.From(art, left, top - 1, advance) : null;
    }

    private static string[] Table(string source, string reference)
    {
        string name = CSource.NameIn(reference);
        return CSource.Items(CSource.FindValues(source, name)
            ?? throw new InvalidDataException($"the GFXfont names the table {Excerpt.OfAscii(name)}, which the file lacks."));
    }

    private static int Number(string item, string meaning, int from, int to) =>
        CSource.NumberIn(item) is int number && number >= from && number <= to
            ? number
            : throw new InvalidDataException(
                FormattableString.Invariant($"{meaning} is {Excerpt.OfAscii(item)}, but must be a number from {from} to {to}."));
}
