namespace ChipSdk;

/// <summary>The bytes behind a frame and its views. Callers do the clipping.</summary>
internal abstract class PixelStore(byte[] bytes)
{
    public byte[] Bytes { get; } = bytes;

    public FrameHost? Host { get; set; }

    public abstract FrameFormat Format { get; }

    public abstract Rgb Get(int x, int y);

    /// <summary>Gives a colour to the pixels of <paramref name="mask"/>, which has a bit for each of the eight from (x, y) down.</summary>
    public abstract void Paint(int x, int y, int mask, Rgb color);

    public abstract void Fill(Area area, Rgb color);

    public abstract void Invert(Area area);
}
