using System.Drawing;

namespace ChipSdk.Tool.Showing;

/// <summary>Reads the value of <c>--color</c>.</summary>
internal static class ColorText
{
    public static Color Parse(string text, FrameFormat format)
    {
        string name = text.ToLowerInvariant();
        if (format == FrameFormat.TwoColor && name is not ("red" or "green" or "yellow"))
        {
            throw new ToolException($"--color is '{text}', but must be one of red, green, yellow.");
        }

        // On the web, green is only half as bright as the other primary colours.
        string web = name == "green" ? "lime" : name.All(char.IsAsciiHexDigit) ? $"#{name}" : name;
        var converter = new ColorConverter();
        return converter.IsValid(web) && converter.ConvertFromInvariantString(web) is Color { IsSystemColor: false, A: byte.MaxValue } color
            ? color
            : throw new ToolException($"--color is '{text}', but must be a colour's name, such as orange, or RRGGBB, such as FF8000.");
    }
}
