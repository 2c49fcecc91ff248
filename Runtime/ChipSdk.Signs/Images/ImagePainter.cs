namespace ChipSdk.Signs.Images;

/// <summary>Gives a scaled picture the colours that a frame can hold.</summary>
/// <param name="options">The format, and whether to invert and to dither.</param>
/// <param name="asShape">Whether whatever is opaque is white.</param>
/// <param name="isMoving">Whether the picture is one of an animation.</param>
internal sealed class ImagePainter(ImageOptions options, bool asShape, bool isMoving)
{
    // The order in which the pixels of each 4 × 4 square light up as it gets brighter (Bayer's matrix).
    private static ReadOnlySpan<byte> Order => [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

    public Frame Paint(ScaledImage image)
    {
        Frame frame = Frame.Create(image.Width, image.Height, options.Format);
        bool hasLevels = options.Format is FrameFormat.Gray or FrameFormat.Rgb;
        bool[,]? red = hasLevels ? null : Light(image, levels => levels.Red);
        bool[,]? green = options.Format == FrameFormat.TwoColor ? Light(image, levels => levels.Green) : red;
        for (int y = 0; y < image.Height; y++)
        {
            for (int x = 0; x < image.Width; x++)
            {
                Rgb color = hasLevels ? ColorAt(image, x, y) : new Rgb(red![x, y] ? Rgb.Full : 0, green![x, y] ? Rgb.Full : 0, 0);
                frame.SetPixel(x, y, color.ToColor());
            }
        }

        return frame;
    }

    /// <summary>Passes what a pixel shows too much or too little to those after it (Floyd and Steinberg's method).</summary>
    private static void Spread(int error, int x, int[] thisRow, int[] nextRow)
    {
        thisRow[x + 2] += error * 7 / 16;
        nextRow[x] += error * 3 / 16;
        nextRow[x + 1] += error * 5 / 16;
        nextRow[x + 2] += error / 16;
    }

    private Rgb ColorAt(ScaledImage image, int x, int y)
    {
        ReadOnlySpan<byte> pixel = image[x, y];
        byte opacity = pixel[3];
        if (asShape)
        {
            return new Rgb(opacity, opacity, opacity);
        }

        return options.Invert
            ? new Rgb(opacity - pixel[0], opacity - pixel[1], opacity - pixel[2])
            : new Rgb(pixel[0], pixel[1], pixel[2]);
    }

    /// <summary>Decides which LEDs of one colour are lit.</summary>
    private bool[,] Light(ScaledImage image, Func<Rgb, int> levelOf)
    {
        // In an animation a fixed pattern is used, since spread errors would make the still parts shimmer.
        bool spreads = options.Dither && !isMoving;
        bool[,] lit = new bool[image.Width, image.Height];

        // The errors have a spare place at each side.
        int[] errors = new int[image.Width + 2];
        for (int y = 0; y < image.Height; y++)
        {
            int[] nextErrors = new int[errors.Length];
            for (int x = 0; x < image.Width; x++)
            {
                int level = levelOf(ColorAt(image, x, y).For(options.Format)) + errors[x + 1];
                lit[x, y] = level >= (options.Dither && isMoving ? (16 * Order[(4 * (y % 4)) + (x % 4)]) + 8 : Rgb.Half);
                Spread(spreads ? level - (lit[x, y] ? byte.MaxValue : 0) : 0, x, errors, nextErrors);
            }

            errors = nextErrors;
        }

        return lit;
    }
}
