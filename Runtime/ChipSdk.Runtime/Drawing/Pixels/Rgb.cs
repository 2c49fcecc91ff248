using System.Drawing;
using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>What all drawing is done with. Each ink is a colour too, and each store keeps as much of a colour as it can.</summary>
/// <param name="Packed">0xRRGGBB, so that it travels in one register.</param>
internal readonly record struct Rgb(int Packed)
{
    public const int Full = 255;

    /// <summary>The level from which an LED that is on or off is lit.</summary>
    public const int Half = 128;

    public Rgb(int red, int green, int blue)
        : this((red << 16) | (green << 8) | blue)
    {
    }

    public static Rgb Black => default;

    public static Rgb White => new(0xFFFFFF);

    /// <summary>Drawing with this changes nothing.</summary>
    public static Rgb Transparent => new(1 << 24);

    public byte Red => (byte)(Packed >> 16);

    public byte Green => (byte)(Packed >> 8);

    public byte Blue => (byte)Packed;

    public byte Brightest => Math.Max(Red, Math.Max(Green, Blue));

    // Only the named colour is transparent, because Color.FromArgb(0xFF8000) has an alpha of 0 too, and means orange.
    public static Rgb Of(Color color) => color.ToKnownColor() == KnownColor.Transparent ? Transparent : new(color.ToArgb() & White.Packed);

    public static Rgb Of(Ink ink, string name = "ink") => ink switch
    {
        Ink.Off => Black,
        Ink.On => White,
        Ink.Red => new(Full, 0, 0),
        Ink.Green => new(0, Full, 0),
        Ink.Yellow => new(Full, Full, 0),
        _ => throw Argument.NotAllowed(ink, "Off, On, Red, Green or Yellow", name),
    };

    /// <summary>Returns the colour that lies <paramref name="share"/> 255ths of the way from one to the other.</summary>
    public static Rgb Mix(Rgb from, Rgb to, int share) =>
        new(Mix(from.Red, to.Red, share), Mix(from.Green, to.Green, share), Mix(from.Blue, to.Blue, share));

    /// <summary>Returns what is left of this colour behind a filter: all of it behind white, and none behind black.</summary>
    public Rgb Through(Rgb filter) => new(Mix(0, Red, filter.Red), Mix(0, Green, filter.Green), Mix(0, Blue, filter.Blue));

    /// <summary>Returns the level that this colour gives each LED of a pixel. This is the one rule for drawing and for images.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rgb For(FrameFormat format) => format switch
    {
        FrameFormat.Rgb => this,

        // Blue without red counts as green, so that what is drawn in it does not vanish.
        FrameFormat.TwoColor => new(Red, Red < Half ? Math.Max(Green, Blue) : Green, 0),
        _ => new(Brightest, Brightest, Brightest),
    };

    /// <summary>Returns this colour, or its hue at full level if it is not black and yet too dark to light an LED of the surface.</summary>
    public Rgb VisibleOn(Surface surface) => Brightest is > 0 and < Half && !surface.HasLevels
        ? new(Red * Full / Brightest, Green * Full / Brightest, Blue * Full / Brightest)
        : this;

    public Color ToColor() => Color.FromArgb(Red, Green, Blue);

    public Ink ToInk() => (Red >> 7, Green >> 7, Blue >> 7) switch
    {
        (0, 0, 0) => Ink.Off,
        (1, 0, 0) => Ink.Red,
        (0, 1, 0) => Ink.Green,
        (1, 1, 0) => Ink.Yellow,
        _ => Ink.On,
    };

    private static int Mix(int from, int to, int share) => ((from * (Full - share)) + (to * share) + (Full / 2)) / Full;
}
