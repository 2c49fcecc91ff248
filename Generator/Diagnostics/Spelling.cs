using System.Globalization;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Spells a user's text for a message.</summary>
internal static class Spelling
{
    private const int MaxQuoted = 60;

    /// <summary>Quotes it on one line, short, and with nothing that a terminal would act on.</summary>
    public static string Quote(string text)
    {
        IEnumerable<string> letters = text.Take(MaxQuoted).Select(letter => IsVisible(letter) ? letter.ToString() : $"\\u{(int)letter:X4}");
        return $"\"{string.Concat(letters)}{(text.Length > MaxQuoted ? "…" : "")}\"";
    }

    public static bool IsVisible(char letter) => char.GetUnicodeCategory(letter) is not (
        UnicodeCategory.Control
        or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator
        or UnicodeCategory.ParagraphSeparator
        or UnicodeCategory.Surrogate
        or UnicodeCategory.OtherNotAssigned);
}
