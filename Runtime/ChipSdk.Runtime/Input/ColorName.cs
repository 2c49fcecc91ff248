using System.Drawing;
using System.Globalization;

namespace ChipSdk;

/// <summary>Reads a colour as a user types it.</summary>
internal static class ColorName
{
    /// <summary>Reads a name, or RRGGBB with or without a <c>#</c>. Returns null for anything else.</summary>
    public static Color? Parse(string text)
    {
        string digits = text.TrimStart('#');
        if (digits.Length == "RRGGBB".Length && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb))
        {
            return Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb));
        }

        // On the web, green is only half as bright as the other primary colours.
        Color named = text.Equals("green", StringComparison.OrdinalIgnoreCase) ? Color.Lime : Color.FromName(text);
        return named is { IsKnownColor: true, IsSystemColor: false, A: byte.MaxValue } ? named : null;
    }
}
