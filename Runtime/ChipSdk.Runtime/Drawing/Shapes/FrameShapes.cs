namespace ChipSdk;

/// <summary>Draws shapes on a <see cref="Frame"/>. Any coordinates are allowed, and a negative size or radius draws nothing.</summary>
public static class FrameShapes
{
    /// <summary>Draws one pixel. Unlike the indexer, it does nothing outside the frame.</summary>
    public static void DrawPixel(this Frame frame, int x, int y, Ink ink = Ink.On) =>
        SurfaceOf(frame).Write(x, y, mask: 1, Strip.Of(ink));

    /// <summary>Draws a line from (x0, y0) to (x1, y1), both ends included.</summary>
    public static void DrawLine(this Frame frame, int x0, int y0, int x1, int y1, Ink ink = Ink.On) =>
        new Line(x0, y0, x1, y1).Draw(SurfaceOf(frame), Strip.Of(ink));

    /// <summary>Draws the outermost pixels of a rectangle whose top left is (x, y).</summary>
    public static void DrawRectangle(this Frame frame, int x, int y, int width, int height, Ink ink = Ink.On)
    {
        Surface surface = SurfaceOf(frame);
        Strip strip = Strip.Of(ink);
        Area area = Area.Of(x, y, width, height);
        if (!area.IsEmpty)
        {
            surface.Fill(area with { Bottom = area.Top + 1 }, strip);
            surface.Fill(area with { Top = area.Bottom - 1 }, strip);
            surface.Fill(area with { Right = area.Left + 1 }, strip);
            surface.Fill(area with { Left = area.Right - 1 }, strip);
        }
    }

    /// <summary>Fills a rectangle whose top left is (x, y).</summary>
    public static void FillRectangle(this Frame frame, int x, int y, int width, int height, Ink ink = Ink.On) =>
        SurfaceOf(frame).Fill(Area.Of(x, y, width, height), Strip.Of(ink));

    /// <summary>Draws the outline of a circle that is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
    public static void DrawCircle(this Frame frame, int centerX, int centerY, int radius, Ink ink = Ink.On) =>
        Circle.Draw(SurfaceOf(frame), centerX, centerY, radius, Strip.Of(ink), filled: false);

    /// <summary>Fills a circle, its outline included.</summary>
    public static void FillCircle(this Frame frame, int centerX, int centerY, int radius, Ink ink = Ink.On) =>
        Circle.Draw(SurfaceOf(frame), centerX, centerY, radius, Strip.Of(ink), filled: true);

    /// <summary>Draws the lines between three corners.</summary>
    public static void DrawTriangle(this Frame frame, int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.On)
    {
        frame.DrawLine(x0, y0, x1, y1, ink);
        frame.DrawLine(x1, y1, x2, y2, ink);
        frame.DrawLine(x2, y2, x0, y0, ink);
    }

    /// <summary>Fills a triangle, its outline included.</summary>
    public static void FillTriangle(this Frame frame, int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.On)
    {
        Surface surface = SurfaceOf(frame);
        Strip strip = Strip.Of(ink);
        ReadOnlySpan<Line> edges = [new(x0, y0, x1, y1), new(x1, y1, x2, y2), new(x2, y2, x0, y0)];
        for (long x = surface.Visible.Left; x < surface.Visible.Right; x++)
        {
            long top = int.MaxValue;
            long bottom = int.MinValue;
            foreach (Line edge in edges)
            {
                if (edge.Crosses(x))
                {
                    (long edgeTop, long edgeBottom) = edge.RowsAt(x);
                    top = Math.Min(top, edgeTop);
                    bottom = Math.Max(bottom, edgeBottom);
                }
            }

            surface.FillColumn(x, top, bottom, strip);
        }
    }

    private static Surface SurfaceOf(Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return frame.Surface;
    }
}
