namespace ChipSdk;

/// <summary>Pixels whose LEDs are on or off, read and written a strip at a time.</summary>
internal sealed class BitStore(int width, int height, bool twoColor, byte[]? oneColorPixels = null)
    : PixelStore(new byte[width * Strip.CountFor(height) * (twoColor ? 2 : 1)])
{
    private readonly int _width = width;
    private readonly int _planeSize = width * Strip.CountFor(height);
    private readonly bool _isTwoColor = twoColor;

    public override FrameFormat Format => _isTwoColor ? FrameFormat.TwoColor : FrameFormat.OneColor;

    /// <summary>Whether some pixels have two LEDs, and others one.</summary>
    public bool IsMixed => oneColorPixels is not null;

    public bool IsOneColorAt(int x, int y) => (OneColorBits(IndexOf(x, y)) & (1 << Offset(y))) != 0;

    public override Rgb Get(int x, int y)
    {
        int index = IndexOf(x, y);
        int first = ((Bytes[index] >> Offset(y)) & 1) * Rgb.Full;
        if (!_isTwoColor)
        {
            return new Rgb(first, first, first);
        }

        int second = ((Bytes[_planeSize + index] >> Offset(y)) & 1) * Rgb.Full;
        return (first | second) != 0 && IsOneColorAt(x, y) ? Rgb.White : new Rgb(first, second, 0);
    }

    public override void Set(int x, int y, Rgb color) => WritePage(IndexOf(x, y), 1 << Offset(y), Strip.Of(color));

    public override void Paint(int x, int y, ReadOnlySpan<byte> masks, int rows, Rgb color)
    {
        Strip strip = Strip.Of(color);
        int index = IndexOf(x, y);
        foreach (byte mask in masks)
        {
            int lit = (mask & rows) << Offset(y);
            WritePage(index, lit & Strip.All, strip);
            WritePage(index + _width, lit >> Strip.Height, strip);
            index++;
        }
    }

    public override void Fill(Area area, Rgb color)
    {
        Strip strip = Strip.Of(color);
        for (int y = TopOfPage(area); y < area.Bottom; y += Strip.Height)
        {
            int mask = area.StripMask(area.Left, y);
            for (int x = (int)area.Left; x < area.Right; x++)
            {
                WritePage(IndexOf(x, y), mask, strip);
            }
        }
    }

    public override void Invert(Area area)
    {
        for (int y = TopOfPage(area); y < area.Bottom; y += Strip.Height)
        {
            int mask = area.StripMask(area.Left, y);
            for (int x = (int)area.Left; x < area.Right; x++)
            {
                int index = IndexOf(x, y);
                WritePage(index, mask, new Strip(~Bytes[index], ~Bytes[_isTwoColor ? _planeSize + index : index]));
            }
        }
    }

    /// <summary>Reads the pixels of <paramref name="mask"/>, from (x, y) down. The others come back dark.</summary>
    public Strip Read(int x, int y, int mask)
    {
        int index = IndexOf(x, y);
        int red = ReadPlane(index, Offset(y), mask);
        return new Strip(red, _isTwoColor ? ReadPlane(_planeSize + index, Offset(y), mask) : red);
    }

    /// <summary>Writes the pixels of <paramref name="mask"/>, from (x, y) down.</summary>
    public void Write(int x, int y, int mask, Strip strip)
    {
        int index = IndexOf(x, y);
        int offset = Offset(y);
        int rest = Strip.Height - offset;
        WritePage(index, (mask << offset) & Strip.All, new Strip(strip.Red << offset, strip.Green << offset));
        WritePage(index + _width, mask >> rest, new Strip(strip.Red >> rest, strip.Green >> rest));
    }

    // A strip may begin above the frame, so these round down where / and % would round to zero.
    private static int Offset(int y) => y & 7;

    private static int TopOfPage(Area area) => (int)area.Top - Offset((int)area.Top);

    private int IndexOf(int x, int y) => ((y >> 3) * _width) + x;

    private int OneColorBits(int index) => oneColorPixels?[index] ?? 0;

    private int ReadPlane(int index, int offset, int mask)
    {
        int wanted = mask << offset;
        int upper = (wanted & Strip.All) == 0 ? 0 : Bytes[index];
        int lower = wanted <= Strip.All ? 0 : Bytes[index + _width];
        return ((upper | (lower << Strip.Height)) >> offset) & mask;
    }

    private void WritePage(int index, int mask, Strip strip)
    {
        if (mask == 0)
        {
            return;
        }

        if (!_isTwoColor)
        {
            Merge(index, mask, strip.Lit);
            return;
        }

        int litWhateverTheColor = strip.Lit & OneColorBits(index);
        Merge(index, mask, strip.Red | litWhateverTheColor);
        Merge(_planeSize + index, mask, strip.Green | litWhateverTheColor);
    }

    private void Merge(int index, int mask, int bits) => Bytes[index] = (byte)((Bytes[index] & ~mask) | (bits & mask));
}
