using System.Drawing;

namespace ChipSdk.Tool.Showing;

/// <summary>Reads the value of <c>--color</c>.</summary>
internal static class ColorText
{
    public static Color Parse(string text, FrameFormat format)
    {
        if (format == FrameFormat.TwoColor && text.ToLowerInvariant() is not ("red" or "green" or "yellow"))
        {
            throw new ToolException($"--color is '{text}', but must be one of red, green, yellow.");
        }

        return ColorName.Parse(text)
            ?? throw new ToolException($"--color is '{text}', but must be a colour's name, such as orange, or RRGGBB, such as FF8000.");
    }
}
