namespace ChipSdk;

/// <summary>Copies pixels from one surface to another, or within one.</summary>
internal static class Blitter
{
    /// <summary>Copies all of <paramref name="source"/>, with its origin at (x, y).</summary>
    public static void Copy(Frame source, Surface target, long x, long y) =>
        Copy(source.Surface, target, x, y, Area.Of(x, y, source.Width, source.Height), Strip.Of(Ink.On), transparent: false);

    /// <summary>Draws on <paramref name="area"/> of the target, lighting only those LEDs that <paramref name="filter"/> has.</summary>
    public static void Copy(Surface source, Surface target, long x, long y, Area area, Strip filter, bool transparent)
    {
        area = target.Visible.Intersect(area);
        long columns = area.Right - area.Left;
        int strips = Strip.CountFor((int)(area.Bottom - area.Top));

        // The two may share pixels. Going against the movement reads each pixel before it is overwritten.
        bool fromRight = target.Origin.X + x > source.Origin.X;
        bool fromBottom = target.Origin.Y + y > source.Origin.Y;
        for (long i = 0; i < columns; i++)
        {
            long column = area.Left + (fromRight ? columns - 1 - i : i);
            for (long j = 0; j < strips; j++)
            {
                long row = area.Top + (Strip.Height * (fromBottom ? strips - 1 - j : j));
                Strip strip = source.Read(column - x, row - y);
                int mask = area.StripMask(column, row) & (transparent ? strip.Lit : Strip.All);
                target.Write(column, row, mask, new Strip(strip.Red & filter.Red, strip.Green & filter.Green));
            }
        }
    }
}
