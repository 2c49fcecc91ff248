using System.Drawing;

namespace ChipSdk;

/// <summary>The order in which pixels change: those with low numbers first, and those with the same number together.</summary>
internal sealed class PixelOrder(Func<Point, Size, int> numberOf)
{
    /// <summary>An order of 64 steps that looks random. <see cref="HashCode"/> would give another pattern in each process.</summary>
    public static PixelOrder Scattered { get; } = new(static (pixel, _) =>
    {
        uint hash = ((uint)pixel.X * 0x85EBCA6B) ^ ((uint)pixel.Y * 0xC2B2AE35);
        return (int)(((hash ^ (hash >> 13)) * 0x27D4EB2F) >> 26);
    });

    /// <summary>Returns the order in which an edge crosses each slat of the picture.</summary>
    public static PixelOrder Along(Direction direction, int slatWidth = int.MaxValue) =>
        new((pixel, size) => new Axis(direction, size).Along(pixel) % slatWidth);

    public PixelOrder Reversed() => new((pixel, size) => ~numberOf(pixel, size));

    public int NumberOf(int x, int y, Size size) => numberOf(new Point(x, y), size);

    public (long First, long Count) StepsIn(Size size)
    {
        if (this == Scattered)
        {
            return (0, 64);
        }

        long first = int.MaxValue;
        long last = int.MinValue;
        for (int y = 0; y < size.Height; y++)
        {
            for (int x = 0; x < size.Width; x++)
            {
                int step = NumberOf(x, y, size);
                first = Math.Min(first, step);
                last = Math.Max(last, step);
            }
        }

        return (first, Math.Max(0, last - first + 1));
    }
}
