using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>The light that one lamp gives. The default is dark.</summary>
/// <param name="Levels">Its red, green and blue as 0xRRGGBB. A grey if it was declared with no colour.</param>
/// <param name="HasColor">Whether it was declared with a colour.</param>
/// <param name="Brightness">Its chip's duty cycle in sixteenths.</param>
internal readonly record struct Light(int Levels, bool HasColor, int Brightness)
{
    public bool IsLit => Levels != 0;

    public Color Color => Colors.Unpack(Levels);

    public Ink Ink => new Rgb(Levels).ToInk();

    /// <summary>Returns 0xRRGGBB with a value in one channel, or in all three for none.</summary>
    public static int InChannel(LedChannel channel, int value) => value * channel switch
    {
        LedChannel.Red => 0x010000,
        LedChannel.Green => 0x000100,
        LedChannel.Blue => 0x000001,
        _ => 0x010101,
    };

    public static Light Of(LedChannel channel, int level, int brightness) =>
        level == 0 ? default : new Light(InChannel(channel, level), channel != LedChannel.None, brightness);

    /// <summary>Returns the light of two LEDs in one place. The brightness is that of the first one that is lit.</summary>
    public Light With(Light other) => IsLit ? this with { Levels = Levels | other.Levels } : other;
}
