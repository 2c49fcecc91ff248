namespace ChipSdk;

/// <summary>A window on a <see cref="PixelStore"/>, with its own origin. All drawing passes through here, and is clipped here.</summary>
internal sealed class Surface(PixelStore store, long originX, long originY, Area visible)
{
    public PixelStore Store => store;

    /// <summary>The part that has pixels behind it. It is never larger than the store, so loops over it are bounded.</summary>
    public Area Visible => visible;

    /// <summary>Where this surface's (0, 0) lies in the store.</summary>
    public (long X, long Y) Origin => (originX, originY);

    /// <summary>Whether the pixels are grey or RGB. Only the others can be read and written as a <see cref="Strip"/>.</summary>
    public bool HasLevels => store is LevelStore;

    private BitStore Bits => (BitStore)store;

    public Surface Window(Area area) =>
        new(store, originX + area.Left, originY + area.Top, visible.Intersect(area).Move(-area.Left, -area.Top));

    /// <summary>Returns a pixel's colour; black outside the visible part.</summary>
    public Rgb Get(long x, long y) => visible.Contains(x, y) ? store.Get((int)(originX + x), (int)(originY + y)) : Rgb.Black;

    public void Set(long x, long y, Rgb color)
    {
        if (visible.Contains(x, y) && color != Rgb.Transparent)
        {
            store.Set((int)(originX + x), (int)(originY + y), color);
        }
    }

    /// <summary>Paints columns from (x, y) on. Each of the <paramref name="masks"/> has a bit for the eight pixels down.</summary>
    public void Paint(long x, long y, ReadOnlySpan<byte> masks, Rgb color)
    {
        long left = Math.Max(x, visible.Left);
        long right = Math.Min(x + masks.Length, visible.Right);
        int rows = visible.StripMask(left, y);
        if (left < right && rows != 0 && color != Rgb.Transparent)
        {
            store.Paint((int)(originX + left), (int)(originY + y), masks[(int)(left - x)..(int)(right - x)], rows, color);
        }
    }

    public Strip Read(long x, long y)
    {
        int mask = visible.StripMask(x, y);
        return mask == 0 ? default : Bits.Read((int)(originX + x), (int)(originY + y), mask);
    }

    public void Write(long x, long y, int mask, Strip strip)
    {
        mask &= visible.StripMask(x, y);
        if (mask != 0)
        {
            Bits.Write((int)(originX + x), (int)(originY + y), mask, strip);
        }
    }

    public void Fill(Area area, Rgb color)
    {
        area = visible.Intersect(area);
        if (!area.IsEmpty && color != Rgb.Transparent)
        {
            store.Fill(area.Move(originX, originY), color);
        }
    }

    public void Outline(Area area, Rgb color)
    {
        if (!area.IsEmpty)
        {
            Fill(area with { Bottom = area.Top + 1 }, color);
            Fill(area with { Top = area.Bottom - 1 }, color);
            Fill(area with { Right = area.Left + 1 }, color);
            Fill(area with { Left = area.Right - 1 }, color);
        }
    }

    public void Invert() => store.Invert(visible.IsEmpty ? default : visible.Move(originX, originY));

    /// <summary>Returns a plane of bits in which the visible pixels that have a single LED are set.</summary>
    public byte[] FindOneColorPixels(int width, int height)
    {
        var plane = new BitStore(width, height, twoColor: false);
        for (int y = (int)visible.Top; y < visible.Bottom; y++)
        {
            for (int x = (int)visible.Left; x < visible.Right; x++)
            {
                plane.Set(x, y, Bits.IsOneColorAt((int)(originX + x), (int)(originY + y)) ? Rgb.White : Rgb.Black);
            }
        }

        return plane.Bytes;
    }
}
