using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>Reads a text as the characters that digits can show: plain letters for accented ones, and nothing for what has no shape.</summary>
internal ref struct DigitText(ReadOnlySpan<char> text, DigitRow row)
{
    private readonly ReadOnlySpan<char> _text = text.TrimEnd("\r\n");
    private int _next;

    public bool TryRead(out char character)
    {
        while (_next < _text.Length)
        {
            int at = _next;
            Rune.DecodeFromUtf16(_text[at..], out Rune rune, out int length);
            _next += length;
            if (rune.IsBmp && row.HasGlyph((char)rune.Value))
            {
                character = (char)rune.Value;
                return true;
            }

            if (!IsShapeless(rune))
            {
                character = rune.Value == ',' && IsDecimalComma(at) ? '.' : PlainFormOf(rune);
                return true;
            }
        }

        character = default;
        return false;
    }

    private static bool IsShapeless(Rune rune) =>
        rune.Value == '\r' || PlainForms.IsInvisible(rune.Value) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark;

    private static char PlainFormOf(Rune rune)
    {
        if (rune.IsAscii || !rune.IsBmp)
        {
            return rune.Value is '\n' or '\t' ? ' ' : (char)(rune.IsBmp ? rune : Rune.ReplacementChar).Value;
        }

        // These letters are not a plain one with an accent in Unicode, but look like one.
        const string Lookalikes = "ØøŁłÐđĦħıµ";
        const string PlainLetters = "OoLlDdHhiu";
        char letter = (char)Accents.Strip(PlainForms.Of(rune.Value));
        int index = Lookalikes.IndexOf(letter, StringComparison.Ordinal);
        return index < 0 ? letter : PlainLetters[index];
    }

    /// <summary>A comma between digits is a decimal point, unless the number has another comma or a point: then it may group thousands.</summary>
    private readonly bool IsDecimalComma(int at)
    {
        const string Numerals = "0123456789";
        ReadOnlySpan<char> before = _text[..at].TrimEnd(Numerals);
        ReadOnlySpan<char> after = _text[(at + 1)..].TrimStart(Numerals);
        bool isBetweenDigits = before.Length < at && after.Length < _text.Length - at - 1;
        bool followsSeparator = before is [.., >= '0' and <= '9', '.' or ','];
        bool precedesSeparator = after is ['.' or ',', >= '0' and <= '9', ..];
        return isBetweenDigits && !followsSeparator && !precedesSeparator;
    }
}
