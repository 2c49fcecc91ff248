namespace ChipSdk;

/// <summary>The bytes behind a frame and its views, read and written a strip at a time. Callers do the clipping.</summary>
internal sealed class PixelStore
{
    private readonly int _width;
    private readonly int _planeSize;
    private readonly byte[]? _oneColorPixels;

    public PixelStore(int width, int height, bool twoColor, byte[]? oneColorPixels)
    {
        _width = width;
        _planeSize = width * Strip.CountFor(height);
        _oneColorPixels = oneColorPixels;
        IsTwoColor = twoColor;
        Bytes = new byte[twoColor ? 2 * _planeSize : _planeSize];
    }

    public byte[] Bytes { get; }

    public bool IsTwoColor { get; }

    public bool IsOneColorAt(int x, int y) => (OneColorBits(IndexOf(x, y)) & (1 << Offset(y))) != 0;

    /// <summary>Reads the pixels of <paramref name="mask"/>, from (x, y) down. The others come back dark.</summary>
    public Strip Read(int x, int y, int mask)
    {
        int index = IndexOf(x, y);
        int red = ReadPlane(index, Offset(y), mask);
        return new Strip(red, IsTwoColor ? ReadPlane(_planeSize + index, Offset(y), mask) : red);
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

    private int IndexOf(int x, int y) => ((y >> 3) * _width) + x;

    private int OneColorBits(int index) => IsTwoColor ? _oneColorPixels?[index] ?? 0 : Strip.All;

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

        int litWhateverTheColor = strip.Lit & OneColorBits(index);
        Merge(index, mask, strip.Red | litWhateverTheColor);
        if (IsTwoColor)
        {
            Merge(_planeSize + index, mask, strip.Green | litWhateverTheColor);
        }
    }

    private void Merge(int index, int mask, int bits) => Bytes[index] = (byte)((Bytes[index] & ~mask) | (bits & mask));
}
