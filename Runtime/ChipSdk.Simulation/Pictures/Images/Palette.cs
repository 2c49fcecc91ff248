using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>The colours of an image: a grey ramp for unlit LEDs and labels, then a ramp from ground to white-hot for each ink.</summary>
internal sealed class Palette
{
    public const int Size = 256;

    /// <summary>An index that no picture uses.</summary>
    public const byte Spare = Size - 1;

    public const byte Label = GreySteps;

    /// <summary>The heat at which an LED has its pure colour. Above it, up to 1, it whitens as in a photograph.</summary>
    public const float PureHeat = 0.8f;

    private const int GreySteps = 12;
    private const int HeatSteps = 60;
    private const int FirstLit = Label + 1;

    private readonly Color[] _colors = new Color[Size];

    public Palette(PictureStyle style)
    {
        for (int step = 0; step < GreySteps; step++)
        {
            _colors[step] = Colors.Mix(Colors.Ground, Colors.Unlit, step / (GreySteps - 1f));
        }

        _colors[Label] = Colors.Label;
        for (Ink ink = Ink.On; ink <= Ink.Yellow; ink++)
        {
            Color pure = Colors.Of(ink, style);
            Color hot = Colors.Mix(pure, Color.FromArgb(255, 250, 225), 0.6f);
            for (int step = 1; step <= HeatSteps; step++)
            {
                float heat = step / (float)HeatSteps;
                _colors[Lit(ink, heat)] = heat <= PureHeat
                    ? Colors.Mix(Colors.Ground, pure, heat / PureHeat)
                    : Colors.Mix(pure, hot, (heat - PureHeat) / (1 - PureHeat));
            }
        }
    }

    /// <summary>Returns the index for a pixel that an unlit LED covers in part.</summary>
    public static byte Unlit(float coverage) => (byte)MathF.Round(coverage * (GreySteps - 1));

    /// <summary>Returns the index for a heat from 0 to 1.</summary>
    public static byte Lit(Ink ink, float heat)
    {
        int step = (int)MathF.Round(heat * HeatSteps);
        return (byte)(step == 0 ? 0 : FirstLit + ((ink - Ink.On) * HeatSteps) + step - 1);
    }

    /// <summary>Returns the colour that shows where two overlap.</summary>
    public byte Brighter(byte one, byte other) => Weight(other) > Weight(one) ? other : one;

    /// <summary>Returns red, green and blue for each index, as both PNG and GIF store them.</summary>
    public byte[] ToBytes() => [.. _colors.SelectMany(color => new[] { color.R, color.G, color.B })];

    private int Weight(byte index) => _colors[index].R + _colors[index].G + _colors[index].B;
}
