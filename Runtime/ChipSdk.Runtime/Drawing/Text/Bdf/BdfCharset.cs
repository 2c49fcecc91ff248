using System.Text;

namespace ChipSdk;

/// <summary>Turns a font's own character codes into Unicode. Many X11 fonts, most Chinese ones among them, use an older set.</summary>
/// <param name="encoding">The set's encoding, or null if the codes are Unicode already.</param>
/// <param name="highBits">The bits that the encoding sets in a code, and the font leaves out.</param>
internal sealed class BdfCharset(Encoding? encoding, int highBits)
{
    private const int BothHighBits = 0x8080;

    /// <summary>Returns the set with these two parts to its X11 name, or null if .NET has no table for it.</summary>
    public static BdfCharset? Find(string registry, string encoding)
    {
        // The part after a dot is the standard's year.
        string family = registry.Split('.', 2)[0].ToUpperInvariant();
        return family switch
        {
            "" or "ISO10646" or "UNICODE" or "ISO646" or "ASCII" or "FONTSPECIFIC" => new BdfCharset(null, 0),
            "ISO8859" when encoding is "1" or "" => new BdfCharset(null, 0),
            _ when encoding.Equals("FontSpecific", StringComparison.OrdinalIgnoreCase) => new BdfCharset(null, 0),
            "ISO8859" => Named($"iso-8859-{encoding}"),
            "KOI8" => Named($"koi8-{encoding}"),
            "MICROSOFT" => Named(encoding.Replace("cp", "windows-", StringComparison.OrdinalIgnoreCase)),
            "BIG5" => Named("big5"),
            "JISX0201" => Named("shift_jis"),
            "GB2312" => Named("gb2312", BothHighBits),
            "JISX0208" => Named("euc-jp", BothHighBits),
            "KSC5601" => Named("euc-kr", BothHighBits),
            _ => null,
        };
    }

    /// <summary>Returns the character with this code, or null if there is none.</summary>
    public Rune? Decode(int code)
    {
        if (encoding is null)
        {
            return Rune.IsValid(code) ? new Rune(code) : null;
        }

        if (code is < 0 or > ushort.MaxValue)
        {
            return null;
        }

        int twoBytes = code | highBits;
        string text = encoding.GetString(code <= byte.MaxValue ? [(byte)code] : [(byte)(twoBytes >> 8), (byte)twoBytes]);
        return text.Length == 1 && Rune.IsValid(text[0]) ? new Rune(text[0]) : null;
    }

    private static BdfCharset? Named(string name, int highBits = 0)
    {
        if (CodePagesEncodingProvider.Instance.GetEncoding(name)?.Clone() is not Encoding encoding)
        {
            return null;
        }

        // A code with no character must not turn into a question mark, and take that glyph's place.
        encoding.DecoderFallback = new DecoderReplacementFallback("");
        return new BdfCharset(encoding, highBits);
    }
}
