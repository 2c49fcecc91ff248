namespace ChipSdk;

/// <summary>What a BDF file says before its first glyph.</summary>
/// <param name="Ascent">The rows above the baseline.</param>
/// <param name="Height">The rows of a line.</param>
/// <param name="Advance">The advance of glyphs that state none.</param>
/// <param name="Charset">The meaning of the glyphs' codes.</param>
internal sealed record BdfHeader(int Ascent, int Height, int? Advance, BdfCharset Charset)
{
    /// <summary>The limit on every size and offset, so that a few digits cannot ask for much memory or time.</summary>
    public const int MaxPixels = 512;

    /// <summary>Reads from the start of the file, and stops on the first line that is not part of the header.</summary>
    public static BdfHeader Read(BdfLines lines)
    {
        lines.Next("STARTFONT");
        if (lines.Keyword is not "STARTFONT")
        {
            throw lines.Error($"a BDF font begins with STARTFONT, not {BdfLines.Quote(lines.Keyword)}. Unzip a .gz file first, and convert a PCF font with pcf2bdf.");
        }

        BdfBox? box = null;
        int? ascent = null;
        int? descent = null;
        int? advance = null;
        (string Name, int Line) registry = ("", 0);
        string encoding = "";
        for (lines.Next("ENDFONT"); lines.Keyword is not ("CHARS" or "STARTCHAR" or "ENDFONT"); lines.Next("ENDFONT"))
        {
            switch (lines.Keyword)
            {
                case "SIZE":
                    CheckDepth(lines);
                    break;
                case "FONTBOUNDINGBOX":
                    box = BdfBox.Read(lines);
                    break;
                case "FONT_ASCENT":
                    ascent = lines.TakeNumber("value", -MaxPixels, MaxPixels);
                    break;
                case "FONT_DESCENT":
                    descent = lines.TakeNumber("value", -MaxPixels, MaxPixels);
                    break;
                case "DWIDTH":
                    advance = ReadAdvance(lines);
                    break;
                case "CHARSET_REGISTRY":
                    registry = (lines.TakeText(), lines.Number);
                    break;
                case "CHARSET_ENCODING":
                    encoding = lines.TakeText();
                    break;
            }
        }

        ascent ??= box?.Top;
        descent ??= -box?.Bottom;
        if (ascent is null || descent is null || ascent + descent <= 0)
        {
            throw lines.Error("the font has no height. It needs FONTBOUNDINGBOX, or FONT_ASCENT and FONT_DESCENT, before its glyphs.");
        }

        BdfCharset charset = BdfCharset.Find(registry.Name, encoding) ?? throw lines.ErrorAt(
            registry.Line,
            $"the character set {BdfLines.Quote($"{registry.Name}-{encoding}")} is unknown. Use the font's ISO10646 version, or delete this line to read its codes as Unicode.");
        return new BdfHeader(ascent.Value, ascent.Value + descent.Value, advance, charset);
    }

    public static int ReadAdvance(BdfLines lines) => lines.TakeNumber("advance", 0, MaxPixels);

    /// <summary>After the point size and the two resolutions, a grey-scale font has its bits per pixel.</summary>
    private static void CheckDepth(BdfLines lines)
    {
        lines.TakeWord();
        lines.TakeWord();
        lines.TakeWord();
        if (lines.HasValue && lines.TakeWord().Span is not "1")
        {
            throw lines.Error("the font has shades of grey, but must have one bit a pixel.");
        }
    }
}
