namespace ChipSdk.Simulation;

/// <summary>One place in a picture's matrix. The default is a gap.</summary>
/// <param name="Leds">How many LEDs are there: 0, 1 or 2.</param>
/// <param name="Color">The colour of those that are lit.</param>
/// <param name="Chip">The chip that drives it; of two, one whose LED is lit.</param>
internal readonly record struct Pixel(byte Leds, Ink Color, int Chip)
{
    /// <summary>The ink as a frame would give it, where a single LED of any colour is <see cref="Ink.On"/>.</summary>
    public Ink Ink => Leds == 1 && Color != Ink.Off ? Ink.On : Color;

    public Pixel WithLed(Ink color, int chip, bool lit)
    {
        byte leds = (byte)(Leds + 1);
        if (lit)
        {
            return new Pixel(leds, Color == Ink.Off ? color : Ink.Yellow, chip);
        }

        return new Pixel(leds, Color, Leds == 0 ? chip : Chip);
    }
}
