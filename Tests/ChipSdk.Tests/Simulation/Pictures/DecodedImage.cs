using System.Drawing;
using ChipSdk.Simulation;
using StbImageSharp;

namespace ChipSdk.Tests.Simulation.Pictures;

/// <summary>An image as a decoder that is not ours reads it.</summary>
internal sealed record DecodedImage(int Width, int Height, byte[] Rgba, int Milliseconds = 0)
{
    public Color this[int x, int y]
    {
        get
        {
            int index = 4 * ((y * Width) + x);
            return Color.FromArgb(Rgba[index + 3], Rgba[index], Rgba[index + 1], Rgba[index + 2]);
        }
    }

    public static DecodedImage OfPng(Picture picture, PictureStyle? style = null)
    {
        using var stream = new MemoryStream();
        picture.WritePng(stream, style);
        ImageResult image = ImageResult.FromMemory(stream.ToArray(), ColorComponents.RedGreenBlueAlpha);
        return new DecodedImage(image.Width, image.Height, image.Data);
    }

    public static List<DecodedImage> OfGif(byte[] file)
    {
        using var stream = new MemoryStream(file);
        return [.. ImageResult.AnimatedGifFramesFromStream(stream, ColorComponents.RedGreenBlueAlpha)
            .Select(frame => new DecodedImage(frame.Width, frame.Height, [.. frame.Data], frame.DelayInMs))];
    }
}
