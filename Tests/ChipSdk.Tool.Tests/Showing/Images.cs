using StbImageSharp;

namespace ChipSdk.Tool.Tests.Showing;

/// <summary>Writes images for the tool to read, and reads those that it wrote.</summary>
internal static class Images
{
    /// <summary>Returns a BMP of rows of letters: w white, k black, r red, g green, b blue, and t transparent black.</summary>
    public static byte[] Bmp(params string[] rows)
    {
        IEnumerable<uint> pixels = rows.Reverse().SelectMany(row => row).Select(letter => letter switch
        {
            'w' => 0xFFFFFFFF,
            'r' => 0xFFFF0000,
            'g' => 0xFF00FF00,
            'b' => 0xFF0000FF,
            'k' => 0xFF000000,
            _ => 0u,
        });
        return [.. BmpHeader(rows[0].Length, rows.Length), .. pixels.SelectMany(BitConverter.GetBytes)];
    }

    public static byte[] BmpHeader(int width, int height)
    {
        const int OnePlaneOf32Bits = 1 | (32 << 16);
        int[] fields = [0, 0, 54, 40, width, height, OnePlaneOf32Bits, 0, 0, 0, 0, 0, 0];
        return [.. "BM"u8, .. fields.SelectMany(BitConverter.GetBytes)];
    }

    public static IEnumerable<(ImageResult Image, int Milliseconds)> Frames(string path)
    {
        using FileStream file = File.OpenRead(path);
        if (path.EndsWith(".png", StringComparison.Ordinal))
        {
            yield return (ImageResult.FromStream(file, ColorComponents.RedGreenBlueAlpha), 0);
            yield break;
        }

        foreach (AnimatedFrameResult frame in ImageResult.AnimatedGifFramesFromStream(file, ColorComponents.RedGreenBlueAlpha))
        {
            yield return (frame, frame.DelayInMs);
        }
    }

    /// <summary>Returns an image of a board as text, by looking for red at the centre of each LED.</summary>
    public static string ReadBoard(ImageResult image, int width, int height)
    {
        int pitch = (image.Width - image.Height) / (width - height);
        int firstCentre = (image.Width - (pitch * (width - 1))) / 2;
        var frame = new Frame(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int pixel = ((firstCentre + (y * pitch)) * image.Width) + firstCentre + (x * pitch);
                frame[x, y] = image.Data[4 * pixel] > 128 ? Ink.On : Ink.Off;
            }
        }

        return frame.ToString();
    }
}
