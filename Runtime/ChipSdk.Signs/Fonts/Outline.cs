using OfficeIMO.Drawing;

namespace ChipSdk.Signs.Fonts;

/// <summary>A character's shape at a size of 1. The pen is at the origin, and y goes down.</summary>
internal sealed class Outline(int code, List<List<OfficePoint>> contours, double advance)
{
    private readonly OfficePoint _topLeft = Corner(contours, Math.Min);
    private readonly OfficePoint _bottomRight = Corner(contours, Math.Max);

    public bool IsEmpty => contours.Count == 0;

    /// <summary>A pixel font's outlines cover each pixel wholly or not at all.</summary>
    public static bool IsSharp(IEnumerable<byte> cover) =>
        cover.Count(part => part > 208) > 50 * cover.Count(part => part is >= 48 and <= 208);

    /// <summary>Lights each pixel that the outline covers half of.</summary>
    /// <param name="size">The font's size in pixels.</param>
    /// <param name="cover">How much of each pixel is covered, from 0 to 255.</param>
    public Glyph Draw(int size, out byte[] cover)
    {
        Glyph glyph = Draw(size, shiftX: 0, shiftY: 0, out cover);
        if (IsSharp(cover))
        {
            return glyph;
        }

        // Some pixel fonts sit half a pixel off the grid.
        Glyph moved = Draw(size, ToGrid(_topLeft.X), ToGrid(_bottomRight.Y), out byte[] movedCover);
        (glyph, cover) = IsSharp(movedCover) ? (moved, movedCover) : (glyph, cover);
        return glyph;

        // Glyphs that are a little under and a little over a half must all go the same way.
        double ToGrid(double edge) => Math.Floor((edge * size) + 0.4) - (edge * size);
    }

    private static OfficePoint Corner(List<List<OfficePoint>> contours, Func<double, double, double> pick) =>
        contours.SelectMany(contour => contour).DefaultIfEmpty().Aggregate((a, b) => new OfficePoint(pick(a.X, b.X), pick(a.Y, b.Y)));

    private Glyph Draw(int size, double shiftX, double shiftY, out byte[] cover)
    {
        double left = Math.Floor((_topLeft.X * size) + shiftX);
        double top = Math.Floor((_topLeft.Y * size) + shiftY);
        double width = Math.Floor((_bottomRight.X * size) + shiftX) + 1 - left;
        double height = Math.Floor((_bottomRight.Y * size) + shiftY) + 1 - top;
        if (!new[] { left, top, width, height, advance * size }.All(length => Math.Abs(length) <= BdfHeader.MaxPixels))
        {
            throw new InvalidDataException($"the glyph for U+{code:X4} is damaged, or larger than {BdfHeader.MaxPixels} pixels.");
        }

        cover = Fill((int)width, (int)height, point => new((point.X * size) + shiftX - left, (point.Y * size) + shiftY - top));
        var art = new Frame((int)width, (int)height);
        for (int index = 0; index < cover.Length; index++)
        {
            if (cover[index] >= Rgb.Half)
            {
                art[index % art.Width, index / art.Width] = Ink.On;
            }
        }

        return Glyph.From(art, (int)left, (int)top, (int)Math.Round(advance * size));
    }

    /// <summary>Notes by how much each edge changes the cover from one pixel to the next, and then adds the changes up.</summary>
    private byte[] Fill(int width, int height, Func<OfficePoint, OfficePoint> place)
    {
        double[] changes = new double[(width * height) + 2];
        foreach (List<OfficePoint> contour in contours.Where(contour => contour.Count > 0))
        {
            OfficePoint from = place(contour[^1]);
            foreach (OfficePoint to in contour.Select(place))
            {
                AddEdge(changes, width, from, to);
                from = to;
            }
        }

        byte[] cover = new byte[width * height];
        double sum = 0;
        for (int index = 0; index < cover.Length; index++)
        {
            sum += changes[index];
            cover[index] = (byte)Math.Min(byte.MaxValue, Math.Round(Math.Abs(sum) * 256));
        }

        return cover;
    }

    private static void AddEdge(double[] changes, int width, OfficePoint from, OfficePoint to)
    {
        const int LinesInARow = 16;
        (int start, int end) = ((int)Math.Round(from.Y * LinesInARow), (int)Math.Round(to.Y * LinesInARow));
        double weight = (double)Math.Sign(end - start) / LinesInARow;
        for (int line = Math.Min(start, end); line < Math.Max(start, end); line++)
        {
            double x = double.Lerp(from.X, to.X, (line + 0.5 - start) / (end - start));
            int index = (line / LinesInARow * width) + (int)x;
            changes[index] += weight * (1 - (x % 1));
            changes[index + 1] += weight * (x % 1);
        }
    }
}
