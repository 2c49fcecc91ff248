using System.Buffers;
using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>Reads a font in Adobe's Glyph Bitmap Distribution Format. Counts in the file are never trusted: memory follows what is really there.</summary>
internal static class BdfReader
{
    private static readonly SearchValues<char> s_hexDigits = SearchValues.Create("0123456789ABCDEFabcdef");

    public static Font Read(BdfLines lines)
    {
        BdfHeader header = BdfHeader.Read(lines);
        int promised = 0;
        if (lines.Keyword is "CHARS")
        {
            _ = int.TryParse(lines.TakeWord().Span, CultureInfo.InvariantCulture, out promised);
            lines.Next("ENDFONT");
        }

        var glyphs = new Dictionary<int, Glyph>();
        int highest = 1;
        int lowest = 0;
        for (int count = 1; lines.Keyword is not "ENDFONT"; count++)
        {
            if (lines.Keyword is not "STARTCHAR")
            {
                throw lines.Error($"expected STARTCHAR or ENDFONT, but found {Excerpt.OfAscii(lines.Keyword)}.");
            }

            (int code, Glyph glyph, BdfBox box) = ReadGlyph(lines, header);
            if (header.Charset.Decode(code) is Rune character)
            {
                glyphs[character.Value] = glyph;
                highest = Math.Max(highest, box.Top);
                lowest = Math.Min(lowest, box.Bottom);
            }

            // Some tools write neither CHARS nor ENDFONT, so only a missing glyph shows that a file was cut.
            if (count < promised)
            {
                lines.Next("ENDFONT");
            }
            else if (!lines.TryNext())
            {
                break;
            }
        }

        if (glyphs.Count == 0)
        {
            throw lines.Error($"the font has no glyph with a character code{header.Charset.Caveat}.");
        }

        // Icon fonts often give 0 for their height.
        (int ascent, int height) = header.Height > 0 ? (header.Ascent, header.Height) : (highest, highest - lowest);
        return LoadedFont.Create(height, ascent, glyphs);
    }

    /// <summary>The glyph's top is counted from the baseline, since the top of the line may not be known yet.</summary>
    private static (int Code, Glyph Glyph, BdfBox Box) ReadGlyph(BdfLines lines, BdfHeader header)
    {
        int? code = null;
        int? advance = header.Advance;
        BdfBox? foundBox = null;
        for (lines.Next("BITMAP"); lines.Keyword is not "BITMAP"; lines.Next("BITMAP"))
        {
            switch (lines.Keyword)
            {
                case "ENCODING":
                    code = lines.TakeNumber("code", -1, int.MaxValue);
                    break;
                case "DWIDTH":
                    advance = BdfHeader.ReadAdvance(lines);
                    break;
                case "BBX":
                    foundBox = BdfBox.Read(lines);
                    break;
                case "STARTCHAR" or "ENDCHAR" or "ENDFONT":
                    throw lines.Error($"the glyph has no BITMAP before {lines.Keyword}.");
            }
        }

        if (code is null || foundBox is not BdfBox box)
        {
            throw lines.Error($"the glyph has no {(code is null ? "ENCODING" : "BBX")} before its BITMAP.");
        }

        return (code.Value, new Glyph(ReadBitmap(lines, box), box.Width, box.Left, -box.Top, advance ?? box.Width), box);
    }

    private static byte[] ReadBitmap(BdfLines lines, BdfBox box)
    {
        byte[] strips = new byte[box.Width * Strip.CountFor(box.Height)];
        int y = 0;
        for (lines.Next("ENDCHAR"); lines.Keyword is not "ENDCHAR"; lines.Next("ENDCHAR"))
        {
            if (y == box.Height)
            {
                throw lines.Error($"expected ENDCHAR after the {box.Height} rows that BBX gives, but found {Excerpt.OfAscii(lines.Keyword)}.");
            }

            ReadRow(lines, strips.AsSpan(y / Strip.Height * box.Width, box.Width), bit: y % Strip.Height);
            y++;
        }

        // The rows of a glyph with no width are empty lines.
        return y == box.Height || box.Width == 0 ? strips : throw lines.Error($"the bitmap has {y} rows, but BBX gives {box.Height}.");
    }

    private static void ReadRow(BdfLines lines, Span<byte> strips, int bit)
    {
        const int PixelsPerDigit = 4;
        ReadOnlySpan<char> digits = lines.Keyword;
        if (lines.HasValue || digits.ContainsAnyExcept(s_hexDigits))
        {
            throw lines.Error($"a bitmap row is one hexadecimal number, but this line begins {Excerpt.OfAscii(digits)}.");
        }

        if (digits.Length * PixelsPerDigit < strips.Length)
        {
            throw lines.Error($"the row {Excerpt.OfAscii(digits)} has {digits.Length * PixelsPerDigit} pixels, but BBX gives {strips.Length}.");
        }

        for (int x = 0; x < strips.Length; x++)
        {
            int value = Uri.FromHex(digits[x / PixelsPerDigit]);
            if ((value & (0b1000 >> (x % PixelsPerDigit))) != 0)
            {
                strips[x] |= (byte)(1 << bit);
            }
        }
    }
}
