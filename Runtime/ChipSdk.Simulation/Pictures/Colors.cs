using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>The colours that images and the terminal share.</summary>
internal static class Colors
{
    public static readonly Color Ground = Color.FromArgb(14, 15, 18);
    public static readonly Color Unlit = Color.FromArgb(40, 41, 46);
    public static readonly Color Label = Color.FromArgb(160, 164, 175);
    public static readonly Color Red = Color.FromArgb(255, 48, 32);
    public static readonly Color Green = Color.FromArgb(48, 230, 72);
    public static readonly Color Yellow = Color.FromArgb(255, 200, 32);

    public static Color Of(Ink ink, PictureStyle style) => ink switch
    {
        Ink.Red => Red,
        Ink.Green => Green,
        Ink.Yellow => Yellow,
        _ => style.LedColor,
    };

    /// <summary>How bright a duty cycle looks, up to 1. The eye sees a sixteenth of the light as far more than a sixteenth.</summary>
    public static float Strength(Light light) => 0.3f + (0.7f * MathF.Pow(light.Brightness / 16f, 0.6f));

    public static Color Mix(Color from, Color to, float share) =>
        Color.FromArgb(Mix(from.R, to.R, share), Mix(from.G, to.G, share), Mix(from.B, to.B, share));

    private static int Mix(byte from, byte to, float share) => (int)MathF.Round(float.Lerp(from, to, share));
}
