namespace ChipSdk;

/// <summary>The three lines between three corners, and what they enclose.</summary>
internal static class Triangle
{
    public static void Draw(Surface surface, int x0, int y0, int x1, int y1, int x2, int y2, Rgb color, bool filled)
    {
        ReadOnlySpan<Line> edges = [new(x0, y0, x1, y1), new(x1, y1, x2, y2), new(x2, y2, x0, y0)];
        long end = Math.Min(Math.Max(x0, Math.Max(x1, x2)) + 1L, surface.Visible.Right);
        for (long x = Math.Max(Math.Min(x0, Math.Min(x1, x2)), surface.Visible.Left); x < end; x++)
        {
            Area inside = default;
            foreach (Line edge in edges)
            {
                Area part = edge.PartAt(x);
                inside = inside.Join(part);
                surface.Fill(filled ? inside : part, color);
            }
        }
    }
}
