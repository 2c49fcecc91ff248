namespace ChipSdk;

/// <summary>The bytes behind a frame and its views. Callers do the clipping.</summary>
internal abstract class PixelStore(byte[] bytes)
{
    public byte[] Bytes { get; } = bytes;

    public FrameHost? Host { get; set; }

    public abstract FrameFormat Format { get; }

    public abstract Rgb Get(int x, int y);

    public abstract void Set(int x, int y, Rgb color);

    /// <summary>Paints a column for each mask, in those of its eight pixels that <paramref name="rows"/> has too.</summary>
    public abstract void Paint(int x, int y, ReadOnlySpan<byte> masks, int rows, Rgb color);

    public abstract void Fill(Area area, Rgb color);

    public abstract void Invert(Area area);
}
