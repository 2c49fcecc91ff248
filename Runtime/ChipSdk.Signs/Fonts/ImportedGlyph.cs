namespace ChipSdk.Signs.Fonts;

/// <summary>A character as a font file gives it.</summary>
/// <param name="Code">Its number in Unicode.</param>
/// <param name="Width">The width of its picture.</param>
/// <param name="Height">The height of its picture.</param>
/// <param name="Left">How far right of the pen the picture starts.</param>
/// <param name="Above">How many of its rows lie above the baseline.</param>
/// <param name="Advance">How far the pen moves on.</param>
/// <param name="Pixels">Row after row.</param>
internal sealed record ImportedGlyph(int Code, int Width, int Height, int Left, int Above, int Advance, bool[] Pixels)
{
    /// <summary>The rows with a lit pixel, each by how far its top is above the baseline.</summary>
    public IEnumerable<int> LitRows => Enumerable.Range(0, Height).Where(y => Row(y).Contains(true)).Select(y => Above - y);

    /// <summary>Returns the pixels of rows that follow each other in one run of bits, each byte from its highest bit.</summary>
    public static bool[] Unpack(ReadOnlySpan<byte> bits, int width, int height, int bitsInARow)
    {
        bool[] pixels = new bool[width * height];
        for (int pixel = 0; pixel < pixels.Length; pixel++)
        {
            int bit = (pixel / width * bitsInARow) + (pixel % width);
            pixels[pixel] = (bits[bit / 8] & (0x80 >> (bit % 8))) != 0;
        }

        return pixels;
    }

    /// <summary>The glyph's top is counted from the baseline.</summary>
    public Glyph ToGlyph()
    {
        byte[] strips = new byte[Width * Strip.CountFor(Height)];
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                strips[(y / Strip.Height * Width) + x] |= (byte)(Row(y)[x] ? 1 << (y % Strip.Height) : 0);
            }
        }

        return new Glyph(strips, Width, Left, Top: -Above, Advance);
    }

    private ReadOnlySpan<bool> Row(int y) => Pixels.AsSpan(y * Width, Width);
}
