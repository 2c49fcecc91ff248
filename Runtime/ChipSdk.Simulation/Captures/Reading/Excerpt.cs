namespace ChipSdk.Simulation.Captures;

/// <summary>Makes text from a file short, and safe to print.</summary>
internal static class Excerpt
{
    private const int MaxLength = 40;

    public static string Of(ReadOnlySpan<char> text)
    {
        string shown = text.Length > MaxLength ? $"{text[..MaxLength]}..." : text.ToString();
        return $"'{PictureText.Printable(shown)}'";
    }
}
