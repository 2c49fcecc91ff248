using ChipSdk.Signs.Images;

namespace ChipSdk.Signs;

/// <summary>
/// Loads PNG, JPEG, GIF, BMP, WebP and PBM images as frames, turned upright, scaled, and in the colours that a display has.
/// </summary>
public static class ImageFile
{
    /// <summary>Loads an image, or the first picture of an animation.</summary>
    /// <param name="path">The file. Its format is told from its content.</param>
    /// <param name="options">The size and the colours, such as <see cref="ImageOptions.For"/> gives.</param>
    /// <exception cref="InvalidDataException">The file is cut short, damaged, too large or of another kind.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Frame Load(string path, ImageOptions options) => Read(path, options, isAnimation: false)[0].Picture;

    /// <summary>Loads an image from the rest of a stream, and leaves the stream open.</summary>
    /// <inheritdoc cref="Load(string, ImageOptions)"/>
    public static Frame Load(Stream stream, ImageOptions options) => Read(stream, options, isAnimation: false)[0].Picture;

    /// <summary>Loads every picture of an animated GIF, WebP or PNG, each with its time. A still gives a sprite of one frame.</summary>
    /// <inheritdoc cref="Load(string, ImageOptions)"/>
    public static Sprite LoadAnimation(string path, ImageOptions options) => new(Read(path, options, isAnimation: true));

    /// <summary>Loads an animation from the rest of a stream, and leaves the stream open.</summary>
    /// <inheritdoc cref="Load(string, ImageOptions)"/>
    public static Sprite LoadAnimation(Stream stream, ImageOptions options) => new(Read(stream, options, isAnimation: true));

    private static (Frame Picture, TimeSpan Delay)[] Read(string path, ImageOptions options, bool isAnimation)
    {
        using FileStream file = File.OpenRead(path);
        try
        {
            return Read(file, options, isAnimation);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private static (Frame Picture, TimeSpan Delay)[] Read(Stream stream, ImageOptions options, bool isAnimation)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        List<(ScaledImage Image, TimeSpan Delay)> pictures = ImageDecoder.Decode(stream, options, isAnimation, ImageDecoder.UsableMemory);

        // The pictures of an animation are judged together, so that a dark one among them does not flash up.
        bool asShape = !options.Invert && ScaledImage.AreDarkOnTransparent([.. pictures.Select(picture => picture.Image)]);
        var painter = new ImagePainter(options, asShape, isMoving: pictures.Count > 1);
        return [.. pictures.Select(picture => (painter.Paint(picture.Image.Pixels), picture.Delay))];
    }
}
