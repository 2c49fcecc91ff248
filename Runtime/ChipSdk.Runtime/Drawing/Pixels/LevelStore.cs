namespace ChipSdk;

/// <summary>Pixels of one byte each, or of three for red, green and blue, row after row.</summary>
internal sealed class LevelStore(int width, int height, bool isRgb) : PixelStore(new byte[width * height * (isRgb ? 3 : 1)])
{
    private readonly int _width = width;
    private readonly bool _isRgb = isRgb;

    public override FrameFormat Format => _isRgb ? FrameFormat.Rgb : FrameFormat.Gray;

    /// <summary>Null while the gamma is 1.</summary>
    public GammaCurve? Curve { get; set; }

    public override Rgb Get(int x, int y)
    {
        int index = IndexOf(x, y);
        byte first = Bytes[index];
        return _isRgb ? new Rgb(first, Bytes[index + 1], Bytes[index + 2]) : new Rgb(first, first, first);
    }

    public override void Set(int x, int y, Rgb color)
    {
        int index = IndexOf(x, y);
        if (_isRgb)
        {
            Bytes[index] = color.Red;
            Bytes[index + 1] = color.Green;
            Bytes[index + 2] = color.Blue;
        }
        else
        {
            Bytes[index] = color.Brightest;
        }
    }

    public override void Paint(int x, int y, ReadOnlySpan<byte> masks, int rows, Rgb color)
    {
        for (int column = 0; column < masks.Length; column++)
        {
            for (int mask = masks[column] & rows; mask != 0; mask &= mask - 1)
            {
                Set(x + column, y + int.TrailingZeroCount(mask), color);
            }
        }
    }

    public override void Fill(Area area, Rgb color)
    {
        for (int y = (int)area.Top; y < area.Bottom; y++)
        {
            for (int x = (int)area.Left; x < area.Right; x++)
            {
                Set(x, y, color);
            }
        }
    }

    public override void Invert(Area area)
    {
        for (int y = (int)area.Top; y < area.Bottom; y++)
        {
            foreach (ref byte level in Bytes.AsSpan(IndexOf((int)area.Left, y)..IndexOf((int)area.Right, y)))
            {
                level = (byte)~level;
            }
        }
    }

    private int IndexOf(int x, int y) => ((y * _width) + x) * (_isRgb ? 3 : 1);
}
