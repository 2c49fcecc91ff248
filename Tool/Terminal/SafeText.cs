namespace ChipSdk.Tool.Terminal;

/// <summary>Keeps text from files and arguments from controlling the terminal.</summary>
internal static class SafeText
{
    public static void WriteSafeLine(this TextWriter writer, string line) => writer.WriteLine(Excerpt.Printable(line));

    /// <summary>Writes something that the user should know, but that is neither a result nor an error.</summary>
    public static void WriteNote(this TextWriter writer, string note) => writer.WriteSafeLine($"note: {note}");
}
