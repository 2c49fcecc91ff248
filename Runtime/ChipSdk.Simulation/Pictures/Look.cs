using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>The colours of one panel, which images and the terminal share. <c>Lit</c> is for a lamp that was declared with no colour.</summary>
internal sealed record Look(DisplayTechnology Technology, Color Ground, Color Unlit, Color Lit, Color Label)
{
    public static readonly Color RedLed = Colors.Unpack(0xFF3020);

    private static readonly Color s_greenLed = Colors.Unpack(0x30E648);
    private static readonly Color s_yellowLed = Colors.Unpack(0xFFC820);
    private static readonly Color s_blueLed = Colors.Unpack(0x3060FF);

    private static readonly Look s_led = Of(DisplayTechnology.Led, ground: 0x0E0F12, unlit: 0x28292E, lit: Colors.Pack(RedLed), label: 0xA0A4AF);
    private static readonly Look s_lcd = Of(DisplayTechnology.Lcd, ground: 0xB0C4A0, unlit: 0xA5B996, lit: 0x18201C, label: 0x66765E);
    private static readonly Look s_vfd = Of(DisplayTechnology.Vfd, ground: 0x080E12, unlit: 0x1A2428, lit: 0x50FFD8, label: 0x4E686C);

    /// <summary>Whether the matrix is grey or RGB.</summary>
    public bool HasLevels { get; private init; }

    /// <summary>Whether it is an LCD or a VFD, whose symbols have the shape of their text.</summary>
    public bool IsGlass => Technology != DisplayTechnology.Led;

    /// <summary>A panel whose chips drive different things is drawn as LEDs.</summary>
    public static Look Of(PanelDescription panel, PictureStyle style)
    {
        bool AllDrive(DisplayTechnology technology) => panel.Chips.All(setup => setup.Chip.Display == technology);

        Look look = AllDrive(DisplayTechnology.Lcd) ? s_lcd : AllDrive(DisplayTechnology.Vfd) ? s_vfd : s_led;
        bool takesColor = look.Technology != DisplayTechnology.Lcd;
        return look with { Lit = takesColor ? style.ChosenColor ?? look.Lit : look.Lit, HasLevels = PictureText.HasLevels(panel) };
    }

    /// <summary>How bright a duty cycle looks, up to 1. The eye sees a sixteenth of the light as far more than a sixteenth.</summary>
    public static float Strength(Light light) => 0.3f + (0.7f * MathF.Pow(light.Brightness / 16f, 0.6f));

    /// <summary>Returns a lit lamp's colour at full brightness. Levels are shown as the colour that was drawn.</summary>
    public Color PureColorOf(Light light)
    {
        if (!light.HasColor)
        {
            return Colors.Mix(Color.Black, Lit, light.Color.R / (float)Rgb.Full);
        }

        return HasLevels ? light.Color : light.Ink switch
        {
            Ink.Red => RedLed,
            Ink.Green => s_greenLed,
            Ink.Yellow => s_yellowLed,
            _ => s_blueLed,
        };
    }

    /// <summary>Returns the one colour that stands for a lamp.</summary>
    public Color ColorOf(Light light)
    {
        if (!light.IsLit)
        {
            return Unlit;
        }

        if (!HasLevels || Technology == DisplayTechnology.Lcd)
        {
            return HasLevels ? Colors.Mix(Unlit, Lit, Share(light.Color)) : Colors.Mix(Ground, PureColorOf(light), Strength(light));
        }

        // The LED's own body shows through a faint light, or the lowest levels would look darker than none.
        Color shine = Colors.Mix(Color.Black, PureColorOf(light), Strength(light));
        Color body = Colors.Mix(Unlit, Color.Black, Share(shine));
        return Color.FromArgb(shine.R + body.R, shine.G + body.G, shine.B + body.B);
    }

    private static float Share(Color color) => Rgb.Of(color).Brightest / (float)Rgb.Full;

    private static Look Of(DisplayTechnology technology, int ground, int unlit, int lit, int label) =>
        new(technology, Colors.Unpack(ground), Colors.Unpack(unlit), Colors.Unpack(lit), Colors.Unpack(label));
}
