namespace ChipSdk.Simulation;

/// <summary>One place in a picture's matrix. The default is a gap.</summary>
/// <param name="Leds">How many LEDs are there, up to 3.</param>
/// <param name="Light">The light that they give together.</param>
/// <param name="Drawn">The colour as the panel's frame would hold it, as 0xRRGGBB. There a lone red LED may be white.</param>
/// <param name="LostBits">The bits of <paramref name="Drawn"/> that are too fine for the chip.</param>
/// <param name="Chip">The chip that drives it; of several, the first whose LED is lit.</param>
internal readonly record struct Pixel(int Leds, Light Light, int Drawn, int LostBits, int Chip)
{
    public Ink Ink => new Rgb(Drawn).ToInk();

    /// <summary>Tells whether drawing a colour gives this pixel.</summary>
    public bool Shows(int rgb) => (rgb | LostBits) == (Drawn | LostBits);
}
