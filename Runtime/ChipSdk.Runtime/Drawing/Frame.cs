namespace ChipSdk;

/// <summary>A picture in memory, with x to the right and y down from the top left.</summary>
public sealed class Frame
{
    private readonly byte[] _bytes;
    private readonly byte[]? _oneColorPixels;
    private readonly int _planeSize;

    /// <summary>Creates a dark frame that belongs to no panel.</summary>
    public Frame(int width, int height, bool twoColor = false)
    {
        Width = width;
        Height = height;
        _planeSize = width * ((height + 7) / 8);
        _bytes = new byte[twoColor ? 2 * _planeSize : _planeSize];
    }

    /// <summary>Creates a two-colour frame in which the pixels set in one plane of bits have a single LED.</summary>
    internal Frame(int width, int height, byte[] oneColorPixels)
        : this(width, height, twoColor: true)
    {
        _oneColorPixels = oneColorPixels;
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>
    /// The pixels as a panel's <c>Pack</c> takes them: pixel (x, y) is bit y % 8 of byte (y / 8) × <see cref="Width"/> + x.
    /// A two-colour frame has a red plane and then a green one, and its one-colour pixels are the same in both.
    /// </summary>
    public Span<byte> Bytes => _bytes;

    /// <summary>The ink of one pixel.</summary>
    public Ink this[int x, int y]
    {
        get
        {
            int index = (y / 8 * Width) + x;
            int mask = 1 << (y % 8);
            bool red = (_bytes[index] & mask) != 0;
            if (IsOneColor(index, mask))
            {
                return red ? Ink.On : Ink.Off;
            }

            bool green = (_bytes[_planeSize + index] & mask) != 0;
            return red ? (green ? Ink.Yellow : Ink.Red) : (green ? Ink.Green : Ink.Off);
        }

        set
        {
            int index = (y / 8 * Width) + x;
            int mask = 1 << (y % 8);
            Ink ink = value != Ink.Off && IsOneColor(index, mask) ? Ink.On : value;
            _bytes[index] = (byte)(ink is Ink.Off or Ink.Green ? _bytes[index] & ~mask : _bytes[index] | mask);
            if (_bytes.Length > _planeSize)
            {
                index += _planeSize;
                _bytes[index] = (byte)(ink is Ink.Off or Ink.Red ? _bytes[index] & ~mask : _bytes[index] | mask);
            }
        }
    }

    /// <summary>Turns every pixel off.</summary>
    public void Clear() => Array.Clear(_bytes);

    private bool IsOneColor(int index, int mask) =>
        _bytes.Length == _planeSize || (_oneColorPixels is not null && (_oneColorPixels[index] & mask) != 0);
}
