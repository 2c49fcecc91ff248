namespace ChipSdk;

/// <summary>A window on a <see cref="PixelStore"/>, with its own origin. All drawing passes through here, and is clipped here.</summary>
internal sealed class Surface(PixelStore store, long originX, long originY, Area visible)
{
    public PixelStore Store => store;

    /// <summary>The part that has pixels behind it. It is never larger than the store, so loops over it are bounded.</summary>
    public Area Visible => visible;

    /// <summary>Where this surface's (0, 0) lies in the store.</summary>
    public (long X, long Y) Origin => (originX, originY);

    public Surface Window(Area area) =>
        new(store, originX + area.Left, originY + area.Top, visible.Intersect(area).Move(-area.Left, -area.Top));

    /// <summary>Tells whether a visible pixel has a single LED.</summary>
    public bool IsOneColorAt(long x, long y) => store.IsOneColorAt((int)(originX + x), (int)(originY + y));

    public Strip Read(long x, long y)
    {
        int mask = visible.StripMask(x, y);
        return mask == 0 ? default : store.Read((int)(originX + x), (int)(originY + y), mask);
    }

    public void Write(long x, long y, int mask, Strip strip)
    {
        mask &= visible.StripMask(x, y);
        if (mask != 0)
        {
            store.Write((int)(originX + x), (int)(originY + y), mask, strip);
        }
    }

    public void Fill(Area area, Strip ink)
    {
        area = visible.Intersect(area);
        for (long y = area.Top; y < area.Bottom; y += Strip.Height)
        {
            int mask = area.StripMask(area.Left, y);
            for (long x = area.Left; x < area.Right; x++)
            {
                store.Write((int)(originX + x), (int)(originY + y), mask, ink);
            }
        }
    }

    /// <summary>Fills column <paramref name="x"/> from <paramref name="top"/> to <paramref name="bottom"/>, both included.</summary>
    public void FillColumn(long x, long top, long bottom, Strip ink) => Fill(new Area(x, top, x + 1, bottom + 1), ink);

    public void Invert()
    {
        for (long y = visible.Top; y < visible.Bottom; y += Strip.Height)
        {
            for (long x = visible.Left; x < visible.Right; x++)
            {
                Strip strip = Read(x, y);
                Write(x, y, Strip.All, new Strip(strip.Red ^ Strip.All, strip.Green ^ Strip.All));
            }
        }
    }
}
