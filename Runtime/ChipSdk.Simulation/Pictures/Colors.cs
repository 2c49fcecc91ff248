using System.Drawing;

namespace ChipSdk.Simulation;

internal static class Colors
{
    public static Color Mix(Color from, Color to, float share) =>
        Color.FromArgb(Mix(from.R, to.R, share), Mix(from.G, to.G, share), Mix(from.B, to.B, share));

    /// <summary>Returns 0xRRGGBB.</summary>
    public static int Pack(Color color) => color.ToArgb() & 0xFFFFFF;

    public static Color Unpack(int rgb) => new Rgb(rgb).ToColor();

    private static int Mix(byte from, byte to, float share) => (int)MathF.Round(float.Lerp(from, to, share));
}
