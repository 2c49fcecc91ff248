namespace ChipSdk;

/// <summary>The LEDs of eight pixels in a column, the top one in bit 0. A lit one-colour pixel has both bits set.</summary>
internal readonly record struct Strip(int Red, int Green)
{
    public const int Height = 8;
    public const int All = 0xFF;

    public int Lit => Red | Green;

    public static int CountFor(int rows) => (rows + Height - 1) / Height;

    public static Strip Of(Rgb color)
    {
        Rgb leds = color.For(FrameFormat.TwoColor);
        return new Strip(leds.Red >= Rgb.Half ? All : 0, leds.Green >= Rgb.Half ? All : 0);
    }
}
