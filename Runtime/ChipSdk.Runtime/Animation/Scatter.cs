namespace ChipSdk;

/// <summary>Gives each pixel a fixed rank that looks random, so that a dissolve needs no memory and never changes a pixel back.</summary>
internal static class Scatter
{
    public const int Levels = 256;

    /// <summary>Copies the pixels whose rank is below <paramref name="level"/>: none at 0, all at <see cref="Levels"/>.</summary>
    public static void Copy(Surface source, Surface target, int level)
    {
        for (long y = target.Visible.Top; y < target.Visible.Bottom; y += Strip.Height)
        {
            for (long x = target.Visible.Left; x < target.Visible.Right; x++)
            {
                int mask = 0;
                for (int bit = 0; bit < Strip.Height; bit++)
                {
                    mask |= Rank(x, y + bit) < level ? 1 << bit : 0;
                }

                Blitter.CopyStrip(source, target, x, y, mask);
            }
        }
    }

    /// <summary>Hashes by multiplying with 2³² over the golden ratio. The second round breaks up the stripes that the first leaves.</summary>
    private static uint Rank(long x, long y)
    {
        const uint Golden = 0x9E3779B9;
        uint hash = (uint)((y * Frame.MaxSide) + x + 1) * Golden;
        return ((hash ^ (hash >> 15)) * Golden) >> 24;
    }
}
