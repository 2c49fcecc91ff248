using System.Buffers.Binary;
using System.Drawing;
using System.IO.Compression;
using Sdcb.SimdCodecs.Png;

namespace ChipSdk.Simulation;

/// <summary>An image whose pixels are 0xRRGGBB, row after row.</summary>
internal sealed class Canvas(int width, int height, int[] pixels)
{
    public Canvas(Size size, Color ground)
        : this(size.Width, size.Height, new int[size.Width * size.Height]) => Array.Fill(Pixels, Colors.Pack(ground));

    public int Width => width;

    public int Height => height;

    public int[] Pixels => pixels;

    public Rectangle Bounds => new(0, 0, width, height);

    public Span<int> Row(int y) => pixels.AsSpan(y * width, width);

    public Canvas Copy() => new(width, height, [.. pixels]);

    /// <summary>Returns an area as an image of its own. What is the same in <paramref name="before"/> is -1, for transparent.</summary>
    public Canvas Crop(Rectangle area, Canvas? before)
    {
        int[] part = new int[area.Width * area.Height];
        int next = 0;
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int index = (y * width) + area.Left; index < (y * width) + area.Right; index++)
            {
                part[next++] = pixels[index] == before?.Pixels[index] ? -1 : pixels[index];
            }
        }

        return new Canvas(area.Width, area.Height, part);
    }

    public byte[] ToRgba()
    {
        byte[] bytes = new byte[4 * pixels.Length];
        for (int index = 0; index < pixels.Length; index++)
        {
            int opacity = pixels[index] < 0 ? 0 : byte.MaxValue;
            BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(4 * index), (pixels[index] << 8) | opacity);
        }

        return bytes;
    }

    /// <summary>Returns a PNG, with a palette if that can hold all the colours.</summary>
    public byte[] ToPng()
    {
        var smallest = new PngWriteOptions { LosslessReduction = true, CompressionLevel = CompressionLevel.SmallestSize };
        return PngWriter.Encode(ToRgba(), width, height, smallest);
    }

    /// <summary>Lays another image over this one, and keeps of each pair of pixels the one that stands out more from the ground.</summary>
    public void Overlay(Canvas sprite, Point at, Color ground)
    {
        int bare = Colors.Pack(ground);
        int groundWeight = Weight(bare);
        Rectangle area = Rectangle.Intersect(new Rectangle(at.X, at.Y, sprite.Width, sprite.Height), Bounds);
        for (int y = area.Top; y < area.Bottom; y++)
        {
            Span<int> target = Row(y).Slice(area.Left, area.Width);
            Span<int> source = sprite.Row(y - at.Y).Slice(area.Left - at.X, area.Width);
            for (int x = 0; x < source.Length; x++)
            {
                int over = source[x];
                if (over != bare && (target[x] == bare || Math.Abs(Weight(over) - groundWeight) > Math.Abs(Weight(target[x]) - groundWeight)))
                {
                    target[x] = over;
                }
            }
        }
    }

    private static int Weight(int rgb) => (rgb >> 16) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF);
}
