using System.Globalization;

namespace ChipSdk.Tool.Terminal;

/// <summary>Keeps text from files and arguments from controlling the terminal.</summary>
internal static class SafeText
{
    public static string Of(string text) => string.Concat(text.Select(character => IsObeyed(character) ? '?' : character));

    public static void WriteSafeLine(this TextWriter writer, string line) => writer.WriteLine(Of(line));

    /// <summary>Writes something that the user should know, but that is neither a result nor an error.</summary>
    public static void WriteNote(this TextWriter writer, string note) => writer.WriteSafeLine($"note: {note}");

    private static bool IsObeyed(char character) =>
        char.IsControl(character) || character is '\u2028' or '\u2029' || char.GetUnicodeCategory(character) == UnicodeCategory.Format;
}
