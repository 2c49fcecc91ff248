using System.Numerics;
using ChipSdk.Tool.Loading;
using StbImageSharp;

namespace ChipSdk.Tool.Showing;

/// <summary>Turns an image file into lit and dark pixels.</summary>
internal static class ImageReader
{
    private const int MaxMegapixels = 64;
    private const int WidestFrame = 4096;
    private const int BytesPerPixel = 4;

    /// <summary>Reads an image, and shrinks it to fit if it is larger.</summary>
    /// <param name="path">The file.</param>
    /// <param name="maxWidth">The room across; null if the image will scroll.</param>
    /// <param name="maxHeight">The room down.</param>
    /// <param name="twoColor">Whether red and green are kept apart.</param>
    /// <param name="invert">Whether the dark parts are the lit ones. Transparent parts never are.</param>
    public static Frame Read(string path, int? maxWidth, int maxHeight, bool twoColor, bool invert)
    {
        ImageResult image = Decode(path);
        double scale = Math.Min(1, Math.Min((double)(maxWidth ?? WidestFrame) / image.Width, (double)maxHeight / image.Height));
        var frame = new Frame(Scale(image.Width), Scale(image.Height), twoColor);
        for (int y = 0; y < frame.Height; y++)
        {
            for (int x = 0; x < frame.Width; x++)
            {
                frame[x, y] = InkOf(Average(image, Share(x, frame.Width, image.Width), Share(y, frame.Height, image.Height), invert));
            }
        }

        return frame;

        int Scale(int length) => Math.Max(1, (int)Math.Round(length * scale));
    }

    private static ImageResult Decode(string path)
    {
        using FileStream file = InputFile.Open(path);
        if (!file.CanSeek)
        {
            throw new ToolException($"{path}: An image cannot come through a pipe. Save it to a file first.");
        }

        try
        {
            ImageInfo header = ImageInfo.FromStream(file)
                ?? throw new ToolException($"{path}: This is not a PNG, JPEG, GIF or BMP image of up to {MaxMegapixels} megapixels.");

            // A BMP that is stored from the top has a negative height.
            long width = Math.Abs((long)header.Width);
            long height = Math.Abs((long)header.Height);
            if (width * height is 0 or > MaxMegapixels * 1_000_000)
            {
                throw new ToolException($"{path}: The image is {width} × {height}, but must have from 1 pixel to {MaxMegapixels} megapixels.");
            }

            file.Position = 0;
            return ImageResult.FromStream(file, ColorComponents.RedGreenBlueAlpha);
        }
        catch (Exception error) when (error is not (ToolException or IOException))
        {
            // The decoder has no exception of its own for a bad file.
            throw new ToolException($"{path}: The image is damaged ({error.Message.TrimEnd('.')}).");
        }
    }

    /// <summary>Returns the image's pixels, along one side, that fall to one of the frame's.</summary>
    private static (int Start, int End) Share(long index, int count, int length) => ((int)(index * length / count), (int)((index + 1) * length / count));

    /// <summary>Returns the mean red, green and blue of a rectangle, from 0 to 1.</summary>
    private static Vector3 Average(ImageResult image, (int Start, int End) across, (int Start, int End) down, bool invert)
    {
        Vector3 sum = Vector3.Zero;
        for (int y = down.Start; y < down.End; y++)
        {
            Vector3 row = Vector3.Zero;
            for (int x = across.Start; x < across.End; x++)
            {
                ReadOnlySpan<byte> pixel = image.Data.AsSpan(((y * image.Width) + x) * BytesPerPixel, BytesPerPixel);
                Vector3 color = new Vector3(pixel[0], pixel[1], pixel[2]) / byte.MaxValue;
                float opacity = pixel[3] / (float)byte.MaxValue;
                row += (invert ? Vector3.One - color : color) * opacity;
            }

            sum += row / (across.End - across.Start);
        }

        return sum / (down.End - down.Start);
    }

    // No board has blue LEDs, so blue alone lights whatever the pixel has.
    private static Ink InkOf(Vector3 color) => (Red: color.X >= 0.5, Green: color.Y >= 0.5, Blue: color.Z >= 0.5) switch
    {
        (false, false, false) => Ink.Off,
        (true, false, _) => Ink.Red,
        (false, true, _) => Ink.Green,
        _ => Ink.On,
    };
}
