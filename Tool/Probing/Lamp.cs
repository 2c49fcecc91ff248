using System.Drawing;
using ChipSdk.Simulation;

namespace ChipSdk.Tool.Probing;

/// <summary>One LED of a matrix. A pixel with colours has one for each; any other has one with no channel.</summary>
internal readonly record struct Lamp(int X, int Y, LedChannel Color)
{
    /// <summary>Returns the LEDs that are lit in a pixel that has a colour with this name, or an empty name for a plain one.</summary>
    public static IEnumerable<Lamp> Of(int x, int y, string colorName)
    {
        LedChannel[] primaries = [LedChannel.Red, LedChannel.Green, LedChannel.Blue];
        return ColorName.Parse(colorName) is Color color
            ? primaries.Where(channel => IsLitIn(color, channel)).Select(channel => new Lamp(x, y, channel))
            : [new Lamp(x, y, LedChannel.None)];
    }

    public static bool IsLitIn(Color color, LedChannel channel) => (color.ToArgb() & Light.InChannel(channel, Rgb.Full)) != 0;

    public static IEnumerable<Lamp> InReadingOrder(IEnumerable<Lamp> lamps) => lamps.OrderBy(lamp => (lamp.Y, lamp.X, lamp.Color));

    public Lamp Moved(int across, int down) => new(X + across, Y + down, Color);

    public override string ToString() => AreaText.Format([this]);
}
