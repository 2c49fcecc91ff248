using System.Globalization;

namespace ChipSdk;

/// <summary>Makes text from outside safe to print.</summary>
internal static class Excerpt
{
    /// <summary>Replaces with <c>?</c> whatever a terminal would obey and not print.</summary>
    public static string Printable(string text) => Keep(text, IsPrintable);

    /// <summary>Returns the start of a text, printable and in quotes.</summary>
    public static string Of(ReadOnlySpan<char> text) => Quote(text, maxLength: 40, IsPrintable);

    /// <summary>The same for a file whose encoding is unknown, of which only ASCII can be shown.</summary>
    public static string OfAscii(ReadOnlySpan<char> text) => Quote(text, maxLength: 24, character => character is >= ' ' and <= '~');

    private static string Quote(ReadOnlySpan<char> text, int maxLength, Func<char, bool> isShown)
    {
        string start = text.Length > maxLength ? $"{text[..maxLength]}..." : text.ToString();
        return $"'{Keep(start, isShown)}'";
    }

    private static string Keep(string text, Func<char, bool> isShown) => string.Concat(text.Select(character => isShown(character) ? character : '?'));

    private static bool IsPrintable(char character) => char.GetUnicodeCategory(character)
        is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
