namespace ChipSdk;

/// <summary>The pixels whose centres lie within about half a pixel more than the radius, a column at a time.</summary>
internal static class Circle
{
    public static void Draw(Surface surface, int centerX, int centerY, int radius, Rgb color, bool filled)
    {
        long end = Math.Min((long)centerX + radius + 1, surface.Visible.Right);
        for (long x = Math.Max((long)centerX - radius, surface.Visible.Left); x < end; x++)
        {
            long distance = Math.Abs(x - centerX);
            long outer = HalfHeight(radius, distance);

            // The outline reaches in as far as the next column's end, so that it has no gaps.
            long inner = filled || distance == radius ? 0 : Math.Min(HalfHeight(radius, distance + 1) + 1, outer);
            surface.Fill(Area.Of(x, centerY - outer, 1, outer - inner + 1), color);
            surface.Fill(Area.Of(x, centerY + inner, 1, outer - inner + 1), color);
        }
    }

    private static long HalfHeight(long radius, long distance) =>
        radius == 0 ? 0 : SquareRoot((radius * radius) + radius - 1 - (distance * distance));

    private static long SquareRoot(long square)
    {
        // A double cannot hold every long, so its root may be one out.
        long root = (long)Math.Sqrt(square) + 1;
        while (root * root > square)
        {
            root--;
        }

        return root;
    }
}
