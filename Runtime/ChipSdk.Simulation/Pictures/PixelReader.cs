namespace ChipSdk.Simulation;

/// <summary>Gathers a picture's matrix from its chips' outputs.</summary>
internal static class PixelReader
{
    public static Pixel[,] Read(Picture picture)
    {
        var pixels = new Pixel[picture.Width, picture.Height];
        foreach ((int x, int y, RamBit bit, LedChannel channel, int pixelBits) in MatrixLed.AllOf(picture.Panel))
        {
            Pixel before = pixels[x, y];
            int level = LevelAt(picture.Chips[bit.Chip].LitBits, bit.Bit, pixelBits);
            Light light = before.Light.With(Light.Of(channel, level, picture.BrightnessOf(bit.Chip)));

            // Outside an RGB frame, a pixel's only LED stands for the whole pixel, whatever its colour.
            bool standsForAll = before.Leds == 0 && picture.Panel.Format != FrameFormat.Rgb;
            int drawn = standsForAll ? Light.InChannel(LedChannel.None, level) : light.Levels;
            int lostBits = Light.InChannel(standsForAll ? LedChannel.None : channel, Rgb.Full >> pixelBits);
            int chip = before.Light.IsLit ? before.Chip : bit.Chip;
            pixels[x, y] = new Pixel(before.Leds + 1, light, drawn, before.LostBits | lostBits, chip);
        }

        return pixels;
    }

    /// <summary>Reads a level, and repeats its bits to fill a byte, so that the highest is 255.</summary>
    private static int LevelAt(byte[] ram, int lowestBit, int bits)
    {
        int level = 0;
        for (int place = 0; place < 8; place++)
        {
            int bit = lowestBit + bits - 1 - (place % bits);
            level = (level << 1) | ((ram[bit / 8] >> (bit % 8)) & 1);
        }

        return level;
    }
}
