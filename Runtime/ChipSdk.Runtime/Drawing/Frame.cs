namespace ChipSdk;

/// <summary>
/// A picture in memory, with x to the right and y down from the top left.
/// The indexer throws outside the frame; drawing calls clip, and allocate nothing.
/// </summary>
public sealed class Frame
{
    internal const int MaxSide = 4096;

    private readonly bool _isView;

    /// <summary>Creates a dark frame that belongs to no panel.</summary>
    /// <param name="width">The width in pixels, 0 to 4,096.</param>
    /// <param name="height">The height in pixels, 0 to 4,096.</param>
    /// <param name="twoColor">Whether each pixel has a red and a green LED.</param>
    public Frame(int width, int height, bool twoColor = false)
        : this(width, height, CreateSurface(width, height, twoColor, oneColorPixels: null), isView: false)
    {
    }

    /// <summary>Creates a two-colour frame in which the pixels set in one plane of bits have a single LED.</summary>
    internal Frame(int width, int height, byte[] oneColorPixels)
        : this(width, height, CreateSurface(width, height, twoColor: true, oneColorPixels), isView: false)
    {
    }

    private Frame(int width, int height, Surface surface, bool isView)
    {
        Width = width;
        Height = height;
        Surface = surface;
        _isView = isView;
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>Whether the frame holds red and green apart.</summary>
    public bool IsTwoColor => Surface.Store.IsTwoColor;

    /// <summary>
    /// The pixels as a panel's <c>Pack</c> takes them: pixel (x, y) is bit y % 8 of byte (y / 8) × <see cref="Width"/> + x.
    /// A two-colour frame has a red plane and then a green one, and its one-colour pixels are the same in both.
    /// </summary>
    /// <exception cref="InvalidOperationException">This frame is a view.</exception>
    public Span<byte> Bytes => _isView
        ? throw new InvalidOperationException("A view has no bytes of its own. Use the Bytes of the frame that it shows, or of a Clone().")
        : Surface.Store.Bytes;

    internal Surface Surface { get; }

    /// <summary>The ink of one pixel.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The pixel is outside the frame, or the value is no <see cref="Ink"/>.</exception>
    public Ink this[int x, int y]
    {
        get
        {
            CheckPixel(x, y);
            Strip strip = Surface.Read(x, y);
            return (strip.Red & 1, strip.Green & 1) switch
            {
                (0, 0) => Ink.Off,
                _ when Surface.IsOneColorAt(x, y) => Ink.On,
                (1, 0) => Ink.Red,
                (0, 1) => Ink.Green,
                _ => Ink.Yellow,
            };
        }

        set
        {
            CheckPixel(x, y);
            Surface.Write(x, y, mask: 1, Strip.Of(value, nameof(value)));
        }
    }

    /// <summary>Creates a frame from lines of <c>.</c> and <c>#</c>, or <c>R</c>, <c>G</c> and <c>Y</c> for two colours. Indentation and empty lines are ignored.</summary>
    /// <exception cref="FormatException">The rows differ in length, or hold another character.</exception>
    public static Frame Parse(string picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
        return FrameArt.Parse(picture);
    }

    /// <summary>Creates a frame from a bitmap as Arduino libraries store it: row after row, each in whole bytes, the leftmost pixel in bit 7.</summary>
    /// <exception cref="ArgumentException">The number of bytes does not suit the size.</exception>
    public static Frame FromRows(int width, int height, ReadOnlySpan<byte> rows)
    {
        var frame = new Frame(width, height);
        int rowSize = (width + 7) / 8;
        if (rows.Length != rowSize * height)
        {
            throw new ArgumentException($"rows has {rows.Length} bytes, but {width} by {height} pixels take {rowSize * height}.", nameof(rows));
        }

        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                frame[x, y] = (rows[(y * rowSize) + (x / 8)] & (0x80 >> (x % 8))) == 0 ? Ink.Off : Ink.On;
            }
        }

        return frame;
    }

    /// <summary>
    /// Creates a frame that is a rectangle of this one: it shares these pixels, has its own origin, and clips to its own edges.
    /// Create it once and keep it. Any part that hangs over this frame's edge stays dark.
    /// </summary>
    public Frame CreateView(int x, int y, int width, int height) =>
        new(Math.Max(width, 0), Math.Max(height, 0), Surface.Window(Area.Of(x, y, width, height)), isView: true);

    /// <summary>Creates a copy that shares nothing with this frame.</summary>
    public Frame Clone()
    {
        var copy = new Frame(Width, Height, IsTwoColor);
        Blitter.Copy(this, copy.Surface, 0, 0);
        return copy;
    }

    /// <summary>Turns every pixel off.</summary>
    public void Clear() => Fill(Ink.Off);

    /// <summary>Gives every pixel the same ink.</summary>
    public void Fill(Ink ink = Ink.On)
    {
        Strip strip = Strip.Of(ink);
        if (ink == Ink.Off && !_isView)
        {
            Bytes.Clear();
        }
        else
        {
            Surface.Fill(Surface.Visible, strip);
        }
    }

    /// <summary>Toggles every LED. On two-colour pixels red and green swap, as do yellow and off.</summary>
    public void Invert() => Surface.Invert();

    /// <summary>Moves the picture. What leaves the frame is lost, and what enters is dark.</summary>
    /// <param name="direction">The way that the picture moves.</param>
    /// <param name="pixels">How far it moves. A negative distance goes the other way.</param>
    public void Shift(Direction direction, int pixels = 1)
    {
        Step step = Step.Of(direction);
        Blitter.Copy(Surface, Surface, step.X * pixels, step.Y * pixels, Surface.Visible, Strip.Of(Ink.On), transparent: false);
    }

    /// <summary>Draws another frame, which may overlap this one, with its top left at (x, y).</summary>
    /// <param name="x">The column of the bitmap's left edge.</param>
    /// <param name="y">The row of the bitmap's top edge.</param>
    /// <param name="bitmap">The picture to draw.</param>
    /// <param name="ink">The ink for the lit pixels of a one-colour bitmap. A two-colour bitmap keeps those of its LEDs that this ink has.</param>
    /// <param name="transparent">Whether the bitmap's dark pixels leave the frame as it is.</param>
    public void DrawBitmap(int x, int y, Frame bitmap, Ink ink = Ink.On, bool transparent = false)
    {
        ArgumentNullException.ThrowIfNull(bitmap);
        Blitter.Copy(bitmap.Surface, Surface, x, y, Area.Of(x, y, bitmap.Width, bitmap.Height), Strip.Of(ink), transparent);
    }

    /// <summary>Draws text over what is there. A character that the font lacks is drawn as its replacement glyph.</summary>
    /// <param name="x">Where each line starts, is centred or ends. Right-aligned text ends just left of it, so pass <see cref="Width"/> for the frame's edge.</param>
    /// <param name="y">The top row of the first line.</param>
    /// <param name="text">A string or any other characters. A line break starts a new line.</param>
    /// <param name="ink">The ink for the letters.</param>
    /// <param name="font">The font, or null for <see cref="Font.Default"/>.</param>
    /// <param name="alignment">Which part of each line lies at <paramref name="x"/>.</param>
    public void DrawText(int x, int y, ReadOnlySpan<char> text, Ink ink = Ink.On, Font? font = null, TextAlignment alignment = TextAlignment.Left) =>
        TextPainter.Draw(Surface, x, y, text, Strip.Of(ink), font ?? Font.Default, alignment);

    /// <summary>Returns the picture as <see cref="Parse"/> reads it, each row ending in a line feed. Any part of a view that hangs over the edge is left out.</summary>
    public override string ToString() => FrameArt.Format(this);

    private static Surface CreateSurface(int width, int height, bool twoColor, byte[]? oneColorPixels)
    {
        Argument.CheckRange(width, 0, MaxSide);
        Argument.CheckRange(height, 0, MaxSide);
        return new Surface(new PixelStore(width, height, twoColor, oneColorPixels), 0, 0, Area.Of(0, 0, width, height));
    }

    private void CheckPixel(int x, int y)
    {
        if (Width == 0 || Height == 0)
        {
            throw new ArgumentOutOfRangeException(nameof(x), $"There is no pixel ({x}, {y}): the frame is {Width} by {Height}.");
        }

        Argument.CheckRange(x, 0, Width - 1);
        Argument.CheckRange(y, 0, Height - 1);
    }
}
