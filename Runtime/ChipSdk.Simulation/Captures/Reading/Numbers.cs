using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads numbers as instruments and spreadsheets write them: with a decimal point or comma, an exponent, and digit groups.</summary>
internal static partial class Numbers
{
    private static readonly NumberFormatInfo s_decimalComma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    /// <summary>Parses a number. With a comma as <paramref name="groupMark"/>, <c>1,500</c> is fifteen hundred and not one and a half.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out decimal number, char? groupMark = null)
    {
        if (groupMark is char mark && text.Contains(mark) && CouldBeThousands(text))
        {
            text = text.ToString().Replace($"{mark}", "", StringComparison.Ordinal);
        }

        if (TryEitherMark(text, NumberStyles.Float, out number))
        {
            return true;
        }

        // The framework takes a group of any length, so it would read a date as a number.
        string bare = GroupSpace().Replace(text.ToString(), "").Replace('\u2212', '-');
        bool hasGroups = TwoMarks().IsMatch(bare);
        return TryEitherMark(bare, hasGroups ? NumberStyles.Float | NumberStyles.AllowThousands : NumberStyles.Float, out number);
    }

    /// <summary>Splits a text such as <c>4.5 ms</c> into its number, which it returns, and its unit, which may be empty.</summary>
    public static ReadOnlySpan<char> SplitUnit(ReadOnlySpan<char> text, out ReadOnlySpan<char> unit)
    {
        int end = text.LastIndexOfAnyInRange('0', '9') + 1;
        end += text[end..].StartsWith('.') ? 1 : 0;
        unit = text[end..].Trim();
        return text[..end].TrimStart();
    }

    /// <summary>Whether a number's only mark is one that may just as well part thousands, as in <c>1,500</c>.</summary>
    public static bool CouldBeThousands(ReadOnlySpan<char> text) => Thousands().IsMatch(text);

    private static bool TryEitherMark(ReadOnlySpan<char> text, NumberStyles style, out decimal number) =>
        decimal.TryParse(text, style, CultureInfo.InvariantCulture, out number) || decimal.TryParse(text, style, s_decimalComma, out number);

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex("[.,][0-9]{3}[.,]")]
    private static partial Regex TwoMarks();

    [GeneratedRegex(@"(?<=[0-9])[\s'’_](?=[0-9]{3})|(?<=[.,].*[0-9])\s(?=[0-9])")]
    private static partial Regex GroupSpace();
}
