namespace ChipSdk;

/// <summary>A rectangle whose right and bottom edges lie just outside it. The edges are long, so sums of ints cannot overflow.</summary>
internal readonly record struct Area(long Left, long Top, long Right, long Bottom)
{
    public bool IsEmpty => Left >= Right || Top >= Bottom;

    public static Area Of(long x, long y, long width, long height) => new(x, y, x + width, y + height);

    public bool Contains(long x, long y) => x >= Left && x < Right && y >= Top && y < Bottom;

    public Area Intersect(Area other)
    {
        var shared = new Area(Math.Max(Left, other.Left), Math.Max(Top, other.Top), Math.Min(Right, other.Right), Math.Min(Bottom, other.Bottom));
        return shared.IsEmpty ? default : shared;
    }

    /// <summary>Returns the smallest area that holds the pixels of both.</summary>
    public Area Join(Area other) => other.IsEmpty ? this
        : IsEmpty ? other
        : new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Area Move(long x, long y) => new(Left + x, Top + y, Right + x, Bottom + y);

    /// <summary>Returns a bit for each of the eight pixels from (x, y) down that lies inside.</summary>
    public int StripMask(long x, long y)
    {
        if (x < Left || x >= Right)
        {
            return 0;
        }

        int above = (int)Math.Clamp(Top - y, 0, Strip.Height);
        int aboveBottom = (int)Math.Clamp(Bottom - y, 0, Strip.Height);
        return (Strip.All << above) & ((1 << aboveBottom) - 1);
    }
}
