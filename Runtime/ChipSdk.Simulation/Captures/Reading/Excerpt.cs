using System.Globalization;
using System.Text;

namespace ChipSdk.Simulation.Captures;

/// <summary>Makes text from a file short, and safe to print.</summary>
internal static class Excerpt
{
    private const int MaxLength = 40;

    public static string Of(ReadOnlySpan<char> text)
    {
        var excerpt = new StringBuilder("'");
        foreach (char c in text[..Math.Min(text.Length, MaxLength)])
        {
            bool isVisible = !char.IsControl(c) && char.GetUnicodeCategory(c)
                is not (UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
            excerpt.Append(isVisible ? c : '?');
        }

        return excerpt.Append(text.Length > MaxLength ? "...'" : "'").ToString();
    }
}
