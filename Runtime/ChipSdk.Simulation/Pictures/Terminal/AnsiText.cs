using System.Drawing;
using System.Text;

namespace ChipSdk.Simulation;

/// <summary>Turns symbols into text with colour sequences.</summary>
internal static class AnsiText
{
    private const int Foreground = 38;
    private const int Background = 48;

    public static string Of(IEnumerable<Symbol> line, Look look, ColorSupport support)
    {
        if (support == ColorSupport.None)
        {
            return string.Concat(line.Select(symbol => symbol.Character)).TrimEnd();
        }

        var text = new StringBuilder();
        Color? fore = null;
        Color? back = null;
        foreach (Symbol symbol in line)
        {
            if ((symbol.Back ?? look.Ground) != back)
            {
                back = symbol.Back ?? look.Ground;
                text.Append(Select(Background, back.Value, support));
            }

            if ((symbol.Fore ?? look.Label) != fore && symbol.Character != ' ')
            {
                fore = symbol.Fore ?? look.Label;
                text.Append(Select(Foreground, fore.Value, support));
            }

            text.Append(symbol.Character);
        }

        return text.Append("\e[0m").ToString();
    }

    private static string Select(int layer, Color color, ColorSupport support) => support == ColorSupport.TrueColor
        ? $"\e[{layer};2;{color.R};{color.G};{color.B}m"
        : $"\e[{layer};5;{NearestOf256(color)}m";

    /// <summary>The 256 colours are a 6 × 6 × 6 cube from 16, and greys of 8, 18, 28 and so on from 232.</summary>
    private static int NearestOf256(Color color)
    {
        int high = Rgb.Of(color).Brightest;
        int low = Math.Min(color.R, Math.Min(color.G, color.B));
        if (high - low < 20)
        {
            return 232 + Math.Clamp((((high + low) / 2) - 3) / 10, 0, 23);
        }

        return 16 + (36 * CubeStep(color.R)) + (6 * CubeStep(color.G)) + CubeStep(color.B);
    }

    // The cube's steps are 0, 95, 135, 175, 215 and 255. The first is so long that rounding up would wash colours out.
    private static int CubeStep(byte value) => value < 75 ? 0 : (value - 35) / 40;
}
