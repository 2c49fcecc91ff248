namespace ChipSdk;

/// <summary>Copies pixels from one surface to another, or within one. Without levels on either side it moves eight at a time.</summary>
internal static class Blitter
{
    /// <summary>Draws all of <paramref name="bitmap"/> as it looks through <paramref name="tint"/>, with its origin at (x, y).</summary>
    public static void Copy(Frame bitmap, Surface target, long x, long y, Rgb? tint = null, bool transparent = false) =>
        Copy(Check.NotNull(bitmap).Surface, target, x, y, Area.Of(x, y, bitmap.Width, bitmap.Height), tint, transparent);

    /// <summary>Draws on <paramref name="area"/> of the target only.</summary>
    public static void Copy(Surface source, Surface target, long x, long y, Area area, Rgb? tint = null, bool transparent = false)
    {
        Rgb filter = tint ?? Rgb.White;
        area = filter == Rgb.Transparent ? default : target.Visible.Intersect(area);
        bool byPixel = source.HasLevels || target.HasLevels;
        int stepHeight = byPixel ? 1 : Strip.Height;
        long columns = area.Right - area.Left;
        long steps = byPixel ? area.Bottom - area.Top : Strip.CountFor((int)(area.Bottom - area.Top));
        Strip leds = Strip.Of(filter);

        // The two may share pixels. Going against the movement reads each pixel before it is overwritten.
        bool fromRight = target.Origin.X + x > source.Origin.X;
        bool fromBottom = target.Origin.Y + y > source.Origin.Y;
        for (long j = 0; j < steps; j++)
        {
            long row = area.Top + (stepHeight * (fromBottom ? steps - 1 - j : j));
            int rows = area.StripMask(area.Left, row);
            for (long i = 0; i < columns; i++)
            {
                long column = area.Left + (fromRight ? columns - 1 - i : i);
                if (byPixel)
                {
                    DrawPixel(target, column, row, source.Get(column - x, row - y), filter, transparent);
                }
                else
                {
                    Strip strip = source.Read(column - x, row - y);
                    int mask = transparent ? rows & strip.Lit : rows;
                    target.Write(column, row, mask, new Strip(strip.Red & leds.Red, strip.Green & leds.Green));
                }
            }
        }
    }

    /// <summary>Copies those of the eight pixels from (x, y) down that have a bit in <paramref name="mask"/>.</summary>
    public static void CopyStrip(Surface source, Surface target, long x, long y, int mask)
    {
        if (!source.HasLevels && !target.HasLevels)
        {
            target.Write(x, y, mask, source.Read(x, y));
            return;
        }

        for (; mask != 0; mask &= mask - 1)
        {
            long row = y + int.TrailingZeroCount(mask);
            target.Set(x, row, source.Get(x, row));
        }
    }

    private static void DrawPixel(Surface target, long x, long y, Rgb color, Rgb filter, bool transparent)
    {
        if (!transparent || color != Rgb.Black)
        {
            target.Set(x, y, filter == Rgb.White ? color : color.Through(filter));
        }
    }
}
