namespace ChipSdk;

/// <summary>
/// What a BDF file says before its first glyph. The height is 0 or less if it does not tell. The advance is for glyphs that state none.
/// </summary>
internal sealed record BdfHeader(int Ascent, int Height, int? Advance, BdfCharset Charset)
{
    /// <summary>The limit on every size and offset, so that a few digits cannot ask for much memory or time.</summary>
    public const int MaxPixels = 512;

    /// <summary>Reads from the start of the file, and stops on the first line that is not part of the header.</summary>
    public static BdfHeader Read(BdfLines lines)
    {
        if (!lines.TryNext())
        {
            throw lines.Error("the file is empty. Copy or download it again.");
        }

        if (lines.Keyword is not "STARTFONT")
        {
            throw lines.Error(
                $"a BDF font begins with STARTFONT, not {Excerpt.OfAscii(lines.Keyword)}. "
                + "FontFile.Load, in the package ChipSdk.Signs, also reads TrueType, OpenType and Adafruit GFX fonts.");
        }

        BdfBox? box = null;
        int? ascent = null;
        int? descent = null;
        int? advance = null;
        string registry = "";
        string encoding = "";
        for (lines.Next("ENDFONT"); lines.Keyword is not ("CHARS" or "STARTCHAR" or "ENDFONT"); lines.Next("ENDFONT"))
        {
            switch (lines.Keyword)
            {
                // Some editors repeat these two as properties, in quotes and with other values.
                case "SIZE" when !lines.IsQuoted:
                    CheckDepth(lines);
                    break;
                case "FONTBOUNDINGBOX" when !lines.IsQuoted:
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
                    registry = lines.TakeText();
                    break;
                case "CHARSET_ENCODING":
                    encoding = lines.TakeText();
                    break;
            }
        }

        int above = ascent ?? box?.Top ?? 0;
        int below = descent ?? -box?.Bottom ?? 0;
        return new BdfHeader(above, above + below, advance, BdfCharset.Find(registry, encoding));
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
