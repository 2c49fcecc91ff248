namespace ChipSdk.Signs.Images;

/// <summary>Gives a scaled picture the colours that a frame can hold.</summary>
/// <param name="options">The format, and whether to invert and to dither.</param>
/// <param name="asShape">Whether whatever is opaque is white.</param>
/// <param name="isMoving">Whether the picture is one of an animation.</param>
internal sealed class ImagePainter(ImageOptions options, bool asShape, bool isMoving)
{
    // The order in which the pixels of each 4 × 4 square light up as it gets brighter (Bayer's matrix).
    private static ReadOnlySpan<byte> Order => [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

    public Frame Paint(Raster image)
    {
        Frame frame = Frame.Create(image.Size.Width, image.Size.Height, options.Format);
        bool dithers = options.Dither && !frame.Surface.HasLevels;

        // What red and green have shown too much or too little, with a spare place at each side.
        int[,] redErrors = new int[image.Size.Width + 2, 2];
        int[,] greenErrors = new int[image.Size.Width + 2, 2];
        for (int y = 0; y < image.Size.Height; y++)
        {
            for (int x = 0; x < image.Size.Width; x++)
            {
                Rgb color = ColorOf(image[x, y]).For(options.Format);
                color = dithers ? new Rgb(Dither(color.Red, x, y, redErrors), Dither(color.Green, x, y, greenErrors), 0) : color;
                frame.Surface.Set(x, y, color);
            }
        }

        return frame;
    }

    private Rgb ColorOf(ReadOnlySpan<byte> pixel)
    {
        byte opacity = pixel[3];
        if (asShape)
        {
            return new Rgb(opacity, opacity, opacity);
        }

        return options.Invert
            ? new Rgb(opacity - pixel[0], opacity - pixel[1], opacity - pixel[2])
            : new Rgb(pixel[0], pixel[1], pixel[2]);
    }

    /// <summary>Returns the level of an LED that is on or off, given the errors of this row and of the next.</summary>
    private int Dither(int level, int x, int y, int[,] errors)
    {
        // In an animation a fixed pattern is used, since spread errors would make the still parts shimmer.
        if (isMoving)
        {
            return level >= (16 * Order[(4 * (y % 4)) + (x % 4)]) + 8 ? Rgb.Full : 0;
        }

        // What the LED shows too much or too little is passed to those after it (Floyd and Steinberg's method).
        (int row, int next) = (y % 2, (y + 1) % 2);
        level += errors[x + 1, row];
        int shown = level >= Rgb.Half ? Rgb.Full : 0;
        int error = level - shown;
        errors[x + 1, row] = 0;
        errors[x + 2, row] += error * 7 / 16;
        errors[x, next] += error * 3 / 16;
        errors[x + 1, next] += error * 5 / 16;
        errors[x + 2, next] += error / 16;
        return shown;
    }
}
