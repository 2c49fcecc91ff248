using System.Text;

namespace ChipSdk;

/// <summary>Turns a font's own character codes into Unicode. Many X11 fonts, most Chinese ones among them, use an older set.</summary>
/// <param name="Decode">Returns the character with a code, or null if there is none.</param>
/// <param name="Caveat">The end of a sentence about the font's codes, if their set is unknown.</param>
internal sealed record BdfCharset(Func<int, Rune?> Decode, string Caveat = "")
{
    private const int BothHighBits = 0x8080;

    /// <summary>Where Windows, too, puts the characters of a symbol font.</summary>
    private const int PrivateUse = 0xF000;

    private static readonly BdfCharset s_unicode = new(code => Rune.IsValid(code) ? new Rune(code) : null);

    /// <summary>Returns the set with these two parts to its X11 name.</summary>
    public static BdfCharset Find(string registry, string encoding)
    {
        // The part after a dot is the standard's year.
        string family = string.Concat(registry.Split('.', 2)[0].Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        string part = encoding.Trim(' ', '-').ToUpperInvariant();
        BdfCharset? known = (family, part) switch
        {
            ("" or "ISO10646" or "UNICODE" or "ISO646" or "ASCII" or "FONTSPECIFIC", _) => s_unicode,
            ("ISO8859", "1" or "") or (_, "FONTSPECIFIC" or "ASCII") => s_unicode,
            ("ISO8859", "11") or ("TIS620", _) => Named("windows-874"),
            ("ISO8859", _) => Named($"iso-8859-{part}"),
            ("KOI8", _) => Named($"koi8-{part}"),
            ("RAWIN", _) => Named("windows-1251"),
            ("APPLE", "ROMAN") => Named("macintosh"),
            ("BIG5", _) => Named("big5"),
            ("GBK", _) => Named("gb2312"),
            ("JISX0201", _) => Named("shift_jis"),
            ("GB2312", _) => Named("gb2312", BothHighBits),
            ("JISX0208", _) => Named("euc-jp", BothHighBits),
            ("KSC5601" or "KSX1001", _) => Named("euc-kr", BothHighBits),
            ("MICROSOFT", _) => CodePage(part) ?? Named(part),
            _ => CodePage(part) ?? CodePage(family),
        };
        return known ?? new BdfCharset(DecodeUnknown, $" of one byte, and its character set {Excerpt.OfAscii($"{registry}-{encoding}")} is unknown");
    }

    /// <summary>Nearly every set of one byte agrees with ASCII. The rest must not pass for other letters.</summary>
    private static Rune? DecodeUnknown(int code) => code switch
    {
        < 0 or > byte.MaxValue => null,
        <= sbyte.MaxValue => new Rune(code),
        _ => new Rune(PrivateUse + code),
    };

    /// <summary>Reads a name such as CP437, IBM850 or WIN1251.</summary>
    private static BdfCharset? CodePage(string name)
    {
        string number = string.Concat(name.SkipWhile(char.IsAsciiLetter));
        return name[..^number.Length] is "CP" or "IBM" or "WIN" or "WINDOWS" ? Named($"windows-{number}") ?? Named($"ibm{number}") : null;
    }

    /// <param name="name">The name of .NET's table.</param>
    /// <param name="highBits">The bits that the table sets in a code of two bytes, and the font leaves out.</param>
    private static BdfCharset? Named(string name, int highBits = 0)
    {
        if (CodePagesEncodingProvider.Instance.GetEncoding(name)?.Clone() is not Encoding encoding)
        {
            return null;
        }

        // A code with no character must not turn into a question mark, and take that glyph's place.
        encoding.DecoderFallback = new DecoderReplacementFallback("");
        return new BdfCharset(code => code is < 0 or > ushort.MaxValue ? null : DecodeWith(encoding, code, highBits));
    }

    private static Rune? DecodeWith(Encoding encoding, int code, int highBits)
    {
        int twoBytes = code | highBits;
        string text = encoding.GetString(code <= byte.MaxValue ? [(byte)code] : [(byte)(twoBytes >> 8), (byte)twoBytes]);
        return text.Length == 1 && Rune.IsValid(text[0]) ? new Rune(text[0]) : null;
    }
}
