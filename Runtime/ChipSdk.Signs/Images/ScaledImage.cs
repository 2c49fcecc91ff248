using System.Drawing;

namespace ChipSdk.Signs.Images;

/// <summary>A picture at its final size, as it looks over black. Each pixel is the mean of those that it covers.</summary>
internal sealed class ScaledImage
{
    // On a display with levels, anything brighter than this can be seen.
    private const int FaintestLevel = 32;

    private readonly int _faintestShown;
    private long _transparent;
    private long _opaque;
    private long _bright;

    public ScaledImage(Raster source, Size size, ImageOptions options)
    {
        Rectangle used = options is { Scaling: ImageScaling.Crop, Width: not null, Height: not null }
            ? MiddleOf(source.Size, shape: size)
            : new Rectangle(Point.Empty, source.Size);
        _faintestShown = options.Format is FrameFormat.Gray or FrameFormat.Rgb ? FaintestLevel : Rgb.Half;
        Pixels = new Raster(size);
        for (int y = 0; y < size.Height; y++)
        {
            (int top, int bottom) = Share(y, size.Height, used.Top, used.Height);
            for (int x = 0; x < size.Width; x++)
            {
                (int left, int right) = Share(x, size.Width, used.Left, used.Width);
                Average(source, Rectangle.FromLTRB(left, top, right, bottom), Pixels[x, y]);
            }
        }
    }

    /// <summary>A pixel's red, green and blue are never above its opacity.</summary>
    public Raster Pixels { get; }

    /// <summary>Whether pictures have a transparent ground, and next to nothing on it that is bright enough to light an LED.</summary>
    public static bool AreDarkOnTransparent(ScaledImage[] images) =>
        images.Any(image => image._transparent > 0) && 50 * images.Sum(image => image._bright) < images.Sum(image => image._opaque);

    /// <summary>Returns the size that a picture gets in the options' room.</summary>
    public static Size SizeFor(Size source, ImageOptions options)
    {
        if (options is { Width: int width, Height: int height, Scaling: ImageScaling.Crop or ImageScaling.Stretch })
        {
            return new Size(width, height);
        }

        double across = (double)(options.Width ?? Frame.MaxSide) / source.Width;
        double down = (double)(options.Height ?? Frame.MaxSide) / source.Height;
        bool mayGrow = options.Scaling != ImageScaling.Shrink && (options.Width ?? options.Height) is not null;
        double scale = Math.Min(across, down);
        return Scale(source, mayGrow ? scale : Math.Min(1, scale));
    }

    private static Rectangle MiddleOf(Size source, Size shape)
    {
        Size used = Scale(shape, Math.Min((double)source.Width / shape.Width, (double)source.Height / shape.Height));
        return new Rectangle((Point)((source - used) / 2), used);
    }

    private static Size Scale(Size size, double scale) =>
        new(Math.Max(1, (int)Math.Round(size.Width * scale)), Math.Max(1, (int)Math.Round(size.Height * scale)));

    /// <summary>
    /// Returns the source's pixels, along one side, that fall to one of the result's. In an enlarged picture that is one.
    /// </summary>
    private static (int Start, int End) Share(long index, int count, int first, int length)
    {
        int start = first + (int)(index * length / count);
        return (start, Math.Max(start + 1, first + (int)((index + 1) * length / count)));
    }

    private void Average(Raster source, Rectangle area, Span<byte> mean)
    {
        (long red, long green, long blue, long opacity) = (0, 0, 0, 0);
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
            {
                ReadOnlySpan<byte> pixel = source[x, y];
                red += pixel[0] * pixel[3];
                green += pixel[1] * pixel[3];
                blue += pixel[2] * pixel[3];
                opacity += byte.MaxValue * pixel[3];
                Count(pixel);
            }
        }

        long whole = (long)byte.MaxValue * area.Width * area.Height;
        ReadOnlySpan<long> sums = [red, green, blue, opacity];
        for (int channel = 0; channel < sums.Length; channel++)
        {
            mean[channel] = (byte)(((2 * sums[channel]) + whole) / (2 * whole));
        }
    }

    private void Count(ReadOnlySpan<byte> pixel)
    {
        if (pixel[3] < Rgb.Half)
        {
            _transparent++;
            return;
        }

        _opaque++;
        _bright += Math.Max(pixel[0], Math.Max(pixel[1], pixel[2])) >= _faintestShown ? 1 : 0;
    }
}
