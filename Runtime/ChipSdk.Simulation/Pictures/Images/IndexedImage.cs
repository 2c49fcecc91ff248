using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>An image with one palette index a pixel, which starts as bare ground.</summary>
internal sealed class IndexedImage(int width, int height, Palette palette)
{
    public int Width => width;

    public int Height => height;

    public Palette Palette => palette;

    public byte[] Pixels { get; } = new byte[width * height];

    public Span<byte> Row(int y) => Pixels.AsSpan(y * width, width);

    /// <summary>Lays another image over this one, and keeps the brighter pixel of each pair.</summary>
    public void Overlay(IndexedImage sprite, Point at)
    {
        Rectangle area = Rectangle.Intersect(new Rectangle(at.X, at.Y, sprite.Width, sprite.Height), new Rectangle(0, 0, width, height));
        for (int y = area.Top; y < area.Bottom; y++)
        {
            Span<byte> target = Row(y);
            Span<byte> source = sprite.Row(y - at.Y);
            for (int x = area.Left; x < area.Right; x++)
            {
                if (source[x - at.X] != 0)
                {
                    target[x] = palette.Brighter(target[x], source[x - at.X]);
                }
            }
        }
    }
}
