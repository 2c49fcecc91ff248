namespace ChipSdk.Simulation;

/// <summary>Gathers a picture's matrix from its chips' outputs.</summary>
internal static class PixelReader
{
    public static Pixel[,] Read(Picture picture)
    {
        var pixels = new Pixel[picture.Width, picture.Height];
        foreach (PixelBlock block in picture.Panel.Blocks)
        {
            int chip = block.First.Chip;
            int brightness = picture.BrightnessOf(chip);
            for (int y = block.Y; y < block.Y + block.Height; y++)
            {
                for (int x = block.X; x < block.X + block.Width; x++)
                {
                    Pixel before = pixels[x, y];
                    int level = LevelAt(picture.Chips[chip].LitBits, block.BitAt(x, y).Bit, block.PixelBits);
                    Light light = before.Light.With(Light.Of(block.Channel, level, brightness));

                    // Outside an RGB frame, a pixel's only LED stands for the whole pixel, whatever its colour.
                    bool standsForAll = before.Leds == 0 && picture.Panel.Format != FrameFormat.Rgb;
                    int drawn = standsForAll ? Light.InChannel(LedChannel.None, level) : light.Levels;
                    int lostBits = Light.InChannel(standsForAll ? LedChannel.None : block.Channel, Colors.Full >> block.PixelBits);
                    pixels[x, y] = new Pixel(before.Leds + 1, light, drawn, before.LostBits | lostBits, before.Light.IsLit ? before.Chip : chip);
                }
            }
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
