using System.Globalization;

namespace ChipSdk.Tool.Terminal;

/// <summary>
/// Writes cells that a spreadsheet does not take for formulas. An apostrophe in front is how a spreadsheet is told that a cell is text.
/// </summary>
internal static class CsvText
{
    /// <summary>Returns a cell that stays text, even if it looks like a number or a date.</summary>
    public static string Name(string text) => Text(text.TrimStart() is [>= '0' and <= '9', ..] ? "'" + text : text);

    /// <summary>Returns a cell that is a number if the text is one.</summary>
    public static string Value(string text)
    {
        string trimmed = text.Trim();
        bool isNumber =
            decimal.TryParse(trimmed, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);
        return isNumber ? trimmed : Text(trimmed);
    }

    /// <summary>Returns a cell that is no formula.</summary>
    public static string Text(string text)
    {
        string cell = Excerpt.Printable(text);
        if (cell.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..])
        {
            cell = "'" + cell;
        }

        return cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }
}
