using System.Globalization;
using System.Text;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>Makes a property's name from what a table calls a symbol. Programs are written against these names, so the rules cannot change.</summary>
internal static class SymbolNames
{
    private const string Filler = "Symbol";

    /// <summary>Members that a panel may have.</summary>
    private static readonly HashSet<string> s_reserved =
    [
        "Blink", "Brightness", "Buzzer", "Contrast", "Description", "Digits", "Dispose", "Equals", "Finalize", "Flush", "Frame", "Keys",
        "Pack", "Refresh", "RefreshInterval", "Sleep", "TimeProvider", "Unpack", "Wake",
    ];

    /// <summary>Letter case plays no part, so that a table gives the same names in capitals and in small letters.</summary>
    public static string Of(string text)
    {
        var name = new StringBuilder();
        bool startsWord = true;

        foreach (char letter in text)
        {
            if (WordFor(letter) is string word)
            {
                name.Append(word);
                startsWord = true;
            }
            else if (char.IsLetterOrDigit(letter))
            {
                name.Append(startsWord ? char.ToUpperInvariant(letter) : char.ToLowerInvariant(letter));
                startsWord = char.IsDigit(letter);
            }
            else
            {
                startsWord = true;
            }
        }

        if (name.Length == 0)
        {
            int code = char.IsSurrogatePair(text, 0) ? char.ConvertToUtf32(text, 0) : text[0];
            return Filler + code.ToString("X4", CultureInfo.InvariantCulture);
        }

        if (char.IsDigit(name[0]))
        {
            return Filler + name;
        }

        return s_reserved.Contains(name.ToString()) ? name + Filler : name.ToString();
    }

    /// <summary>Names one of two symbols that differ only in a first <c>m</c> or <c>M</c>, such as <c>mΩ</c> and <c>MΩ</c>.</summary>
    public static string WithPrefixSpelled(string text) => Of((text[0] == 'm' ? "milli " : "mega ") + text.Substring(1));

    private static string? WordFor(char sign) => sign switch
    {
        '°' or 'º' or '˚' => "Degrees",
        '℃' => "DegreesC",
        '℉' => "DegreesF",
        '%' => "Percent",
        '\u03A9' or '\u03C9' or '\u2126' => "Ohm",
        '\u00B5' or '\u03BC' or '\u039C' => "Micro",
        '\u0394' or '\u03B4' or '\u2206' => "Delta",
        '+' => "Plus",
        '/' => "Per",
        ':' => "Colon",
        '²' => "2",
        '³' => "3",
        '↑' or '▲' => "Up",
        '↓' or '▼' => "Down",
        '←' or '◀' => "Left",
        '→' or '▶' => "Right",
        _ => null,
    };
}
