using System.Buffers;
using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>Reads a text as the characters that digits can show: plain letters for accented ones, and nothing for what has no shape.</summary>
internal ref struct DigitText(ReadOnlySpan<char> text, DigitRow row)
{
    private const string Numerals = "0123456789";

    private static readonly SearchValues<char> s_numerals = SearchValues.Create(Numerals);

    private readonly ReadOnlySpan<char> _text = text.TrimEnd("\r\n");
    private int _next;

    /// <summary>The points of an ellipsis that are still to be read.</summary>
    private int _pointsLeft;

    public readonly bool HasNumeralLeft => _text[_next..].ContainsAny(s_numerals);

    /// <summary>Reads all of the text, if it is a plain number such as <c>-2.5</c>, in the invariant form.</summary>
    public bool TryReadNumber(scoped Span<char> number, out int length)
    {
        for (length = 0; TryRead(out char character); length++)
        {
            if (length == number.Length)
            {
                return false;
            }

            number[length] = character;
        }

        ReadOnlySpan<char> unsigned = number[..length] is ['-', .. var rest] ? rest : number[..length];
        return unsigned.ContainsAny(s_numerals) && unsigned.Trim(Numerals) is "" or ".";
    }

    public bool TryRead(out char character)
    {
        character = '.';
        if (_pointsLeft > 0)
        {
            _pointsLeft--;
            return true;
        }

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

            if (rune.Value == '…')
            {
                _pointsLeft = 2;
                return true;
            }

            if (!IsShapeless(rune))
            {
                character = rune.Value == ',' && IsDecimalComma(at) ? '.' : PlainFormOf(rune);
                return true;
            }
        }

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

    /// <summary>A comma between digits is a decimal point, unless it may group thousands, as in 1,000 or 1,23.4.</summary>
    private readonly bool IsDecimalComma(int at)
    {
        ReadOnlySpan<char> before = _text[..at].TrimEnd(Numerals);
        ReadOnlySpan<char> after = _text[(at + 1)..].TrimStart(Numerals);
        bool isBetweenDigits = before.Length < at && after.Length < _text.Length - at - 1;
        bool followsSeparator = before is [.., >= '0' and <= '9', '.' or ','];
        bool precedesSeparator = after is ['.' or ',', >= '0' and <= '9', ..];
        bool mayGroup = at - before.Length <= 3 && _text[before.Length] != '0' && _text.Length - at - 1 - after.Length == 3;
        return isBetweenDigits && !mayGroup && !followsSeparator && !precedesSeparator;
    }
}
