using System.Drawing;

namespace ChipSdk;

/// <summary>
/// A picture in memory, with x to the right and y down from the top left.
/// The indexer, <see cref="GetPixel"/> and <see cref="SetPixel"/> throw outside the frame. Drawing calls take any coordinates,
/// clip, and allocate nothing. Each takes an ink or a colour, and <see cref="FrameFormat"/> says what a colour becomes.
/// </summary>
public sealed class Frame
{
    internal const int MaxSide = 4096;

    private readonly bool _isView;

    /// <summary>Creates a dark frame of one colour or two, up to 4,096 pixels a side, that belongs to no panel.</summary>
    public Frame(int width, int height, bool twoColor = false)
        : this(width, height, CreateSurface(width, height, twoColor ? FrameFormat.TwoColor : FrameFormat.OneColor), isView: false)
    {
    }

    /// <summary>Creates a two-colour frame in which the pixels set in one plane of bits have a single LED.</summary>
    internal Frame(int width, int height, byte[] oneColorPixels)
        : this(width, height, CreateSurface(width, height, FrameFormat.TwoColor, oneColorPixels), isView: false)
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

    /// <summary>What each pixel can hold.</summary>
    public FrameFormat Format => Surface.Store.Format;

    /// <summary>Whether each pixel is a red and a green LED that are on or off.</summary>
    public bool IsTwoColor => Format == FrameFormat.TwoColor;

    /// <summary>
    /// The power, from 0.1 to 10, that a panel raises each level to when it flushes this frame. The default of 1 changes nothing;
    /// about 2.2 makes LEDs look like a screen. The frame keeps what was drawn, and its views share the value.
    /// LEDs that are only on or off have no use for a gamma, so on their frames it stays 1.
    /// </summary>
    public double Gamma
    {
        get => (Surface.Store as LevelStore)?.Curve?.Gamma ?? 1;
        set
        {
            if (value is not (>= 0.1 and <= 10))
            {
                throw Argument.NotAllowed(value, "from 0.1 to 10", nameof(Gamma));
            }

            if (Surface.Store is LevelStore levels && value != Gamma)
            {
                levels.Curve = value == 1 ? null : new GammaCurve(value, levels.Bytes.Length);
            }
        }
    }

    /// <summary>
    /// The pixels as a panel's <c>Pack</c> takes them. In a one-colour frame, pixel (x, y) is bit y % 8 of byte (y / 8) × <see cref="Width"/> + x.
    /// A two-colour frame has such a plane for red and then one for green, and its one-colour pixels are the same in both.
    /// A grey frame has a byte for each pixel, row after row, and an RGB frame has three: red, green and blue.
    /// </summary>
    /// <exception cref="InvalidOperationException">This frame is a view.</exception>
    public Span<byte> Bytes => _isView
        ? throw new InvalidOperationException("A view has no bytes of its own. Use the Bytes of the frame that it shows, or of a Clone().")
        : Surface.Store.Bytes;

    internal Size Size => new(Width, Height);

    internal Surface Surface { get; }

    /// <summary>The host that shows this frame, if there is one. Views share it.</summary>
    internal FrameHost? Host
    {
        get => Surface.Store.Host;
        set => Surface.Store.Host = value;
    }

    /// <summary>The bytes of a panel's frame with the gamma applied. They last until the next call.</summary>
    internal ReadOnlySpan<byte> BytesToSend => Surface.Store is LevelStore { Curve: GammaCurve curve } ? curve.Apply(Bytes) : Bytes;

    /// <summary>The ink of one pixel. A grey or RGB pixel is read by which of its red, green and blue are 128 or more; with blue it is <see cref="Ink.On"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The pixel is outside the frame, or the value is no <see cref="Ink"/>.</exception>
    public Ink this[int x, int y]
    {
        get
        {
            CheckPixel(x, y);
            return Surface.Get(x, y).ToInk();
        }

        set
        {
            CheckPixel(x, y);
            Surface.Set(x, y, Rgb.Of(value, nameof(value)));
        }
    }

    /// <summary>Creates a dark frame of any format, up to 4,096 pixels a side, that belongs to no panel.</summary>
    public static Frame Create(int width, int height, FrameFormat format) => new(width, height, CreateSurface(width, height, format), isView: false);

    /// <summary>
    /// Creates a frame from lines of <c>.</c> and <c>#</c>, or <c>R</c>, <c>G</c> and <c>Y</c> for two colours,
    /// or <c>RRGGBB</c> with spaces between for full colour. Indentation and empty lines are ignored.
    /// </summary>
    /// <exception cref="FormatException">The rows differ in length, or hold another character.</exception>
    public static Frame Parse(string picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
        return FrameArt.Parse(picture);
    }

    /// <summary>Creates a frame from a bitmap as Arduino libraries store it: row after row, each in whole bytes, the leftmost pixel in bit 7.</summary>
    /// <exception cref="ArgumentException">The number of bytes does not suit the size.</exception>
    public static Frame FromRows(int width, int height, ReadOnlySpan<byte> rows) => FrameArt.FromRows(width, height, rows);

    /// <summary>
    /// Creates a frame that is a rectangle of this one: it shares these pixels, has its own origin, and clips to its own edges.
    /// Create it once and keep it. Any part that hangs over this frame's edge stays dark.
    /// </summary>
    public Frame CreateView(int x, int y, int width, int height) =>
        new(Math.Max(width, 0), Math.Max(height, 0), Surface.Window(Area.Of(x, y, width, height)), isView: true);

    /// <summary>Creates a dark frame like this one: the same size and format, and the same pixels with only one colour.</summary>
    public Frame CreateBlank()
    {
        // A view may be larger than any frame, and Create says so.
        bool isMixed = Surface.Store is BitStore { IsMixed: true } && Math.Max(Width, Height) <= MaxSide;
        return isMixed ? new Frame(Width, Height, Surface.FindOneColorPixels(Width, Height)) : Create(Width, Height, Format);
    }

    /// <summary>Creates a frame like this one, with the same picture. Drawing on one does not change the other.</summary>
    public Frame Clone()
    {
        Frame copy = CreateBlank();
        CopyTo(copy);
        return copy;
    }

    /// <summary>Returns the colour of one pixel, as the frame holds it. A lit one-colour pixel is white.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The pixel is outside the frame.</exception>
    public Color GetPixel(int x, int y)
    {
        CheckPixel(x, y);
        return Surface.Get(x, y).ToColor();
    }

    /// <summary>Sets the colour of one pixel. <see cref="FrameFormat"/> says what a colour becomes on each kind of frame.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The pixel is outside the frame.</exception>
    public void SetPixel(int x, int y, Color color)
    {
        CheckPixel(x, y);
        Surface.Set(x, y, Rgb.Of(color));
    }

    /// <summary>Turns every pixel off.</summary>
    public void Clear()
    {
        if (_isView)
        {
            Fill(Ink.Off);
        }
        else
        {
            Bytes.Clear();
        }
    }

    /// <summary>Gives every pixel the same ink.</summary>
    public void Fill(Ink ink = Ink.On) => Fill(ColorOf(ink));

    /// <summary>Gives every pixel the same colour.</summary>
    public void Fill(Color color) => Surface.Fill(Surface.Visible, Rgb.Of(color));

    /// <summary>Toggles every LED, so that on two-colour pixels red and green swap, as do yellow and off. A level becomes 255 less itself.</summary>
    public void Invert() => Surface.Invert();

    /// <summary>Moves the picture. What leaves the frame is lost, and what enters is dark. A negative distance goes the other way.</summary>
    public void Shift(Direction direction, int pixels = 1)
    {
        (long x, long y) = new Axis(Axis.Check(direction), Size).Move(pixels);
        Blitter.Copy(Surface, Surface, x, y, Surface.Visible);
    }

    /// <summary>Draws one pixel. Unlike the indexer, it does nothing outside the frame.</summary>
    public void DrawPixel(int x, int y, Ink ink = Ink.On) => DrawPixel(x, y, ColorOf(ink));

    /// <inheritdoc cref="DrawPixel(int, int, Ink)"/>
    public void DrawPixel(int x, int y, Color color) => Surface.Set(x, y, Rgb.Of(color));

    /// <summary>Draws a line from (x0, y0) to (x1, y1), both ends included.</summary>
    public void DrawLine(int x0, int y0, int x1, int y1, Ink ink = Ink.On) => DrawLine(x0, y0, x1, y1, ColorOf(ink));

    /// <inheritdoc cref="DrawLine(int, int, int, int, Ink)"/>
    public void DrawLine(int x0, int y0, int x1, int y1, Color color) => new Line(x0, y0, x1, y1).Draw(Surface, Rgb.Of(color));

    /// <summary>Draws the outermost pixels of a rectangle whose top left is (x, y).</summary>
    public void DrawRectangle(int x, int y, int width, int height, Ink ink = Ink.On) =>
        DrawRectangle(x, y, width, height, ColorOf(ink));

    /// <inheritdoc cref="DrawRectangle(int, int, int, int, Ink)"/>
    public void DrawRectangle(int x, int y, int width, int height, Color color) =>
        Surface.Outline(Area.Of(x, y, width, height), Rgb.Of(color));

    /// <summary>Fills a rectangle whose top left is (x, y).</summary>
    public void FillRectangle(int x, int y, int width, int height, Ink ink = Ink.On) =>
        FillRectangle(x, y, width, height, ColorOf(ink));

    /// <inheritdoc cref="FillRectangle(int, int, int, int, Ink)"/>
    public void FillRectangle(int x, int y, int width, int height, Color color) =>
        Surface.Fill(Area.Of(x, y, width, height), Rgb.Of(color));

    /// <summary>Draws the outline of a circle that is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
    public void DrawCircle(int centerX, int centerY, int radius, Ink ink = Ink.On) =>
        DrawCircle(centerX, centerY, radius, ColorOf(ink));

    /// <inheritdoc cref="DrawCircle(int, int, int, Ink)"/>
    public void DrawCircle(int centerX, int centerY, int radius, Color color) =>
        Circle.Draw(Surface, centerX, centerY, radius, Rgb.Of(color), filled: false);

    /// <summary>Fills a circle, its outline included.</summary>
    public void FillCircle(int centerX, int centerY, int radius, Ink ink = Ink.On) =>
        FillCircle(centerX, centerY, radius, ColorOf(ink));

    /// <inheritdoc cref="FillCircle(int, int, int, Ink)"/>
    public void FillCircle(int centerX, int centerY, int radius, Color color) =>
        Circle.Draw(Surface, centerX, centerY, radius, Rgb.Of(color), filled: true);

    /// <summary>Draws the lines between three corners.</summary>
    public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.On) =>
        DrawTriangle(x0, y0, x1, y1, x2, y2, ColorOf(ink));

    /// <inheritdoc cref="DrawTriangle(int, int, int, int, int, int, Ink)"/>
    public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Color color) =>
        Triangle.Draw(Surface, x0, y0, x1, y1, x2, y2, Rgb.Of(color), filled: false);

    /// <summary>Fills a triangle, its outline included.</summary>
    public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.On) =>
        FillTriangle(x0, y0, x1, y1, x2, y2, ColorOf(ink));

    /// <inheritdoc cref="FillTriangle(int, int, int, int, int, int, Ink)"/>
    public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Color color) =>
        Triangle.Draw(Surface, x0, y0, x1, y1, x2, y2, Rgb.Of(color), filled: true);

    /// <summary>
    /// Draws another frame, which may overlap this one, with its top left at (x, y). It keeps those of its red, green and blue
    /// that the ink has. If it is transparent, its dark pixels leave this frame as it is.
    /// </summary>
    public void DrawBitmap(int x, int y, Frame bitmap, Ink ink = Ink.On, bool transparent = false) =>
        DrawBitmap(x, y, bitmap, ColorOf(ink), transparent);

    /// <summary>Draws another frame, multiplied by a colour: white pixels take that colour, and a grey dims the whole picture.</summary>
    public void DrawBitmap(int x, int y, Frame bitmap, Color color, bool transparent = false) =>
        Blitter.Copy(bitmap, Surface, x, y, Rgb.Of(color), transparent);

    /// <summary>Draws text over what is there. A character that the font lacks is drawn as its replacement glyph.</summary>
    /// <param name="x">Where each line starts, is centred or ends. Right-aligned text ends just left of it, so pass <see cref="Width"/> for the frame's edge.</param>
    /// <param name="y">The top row of the first line.</param>
    /// <param name="text">A string or any other characters. A line break starts a new line.</param>
    /// <param name="ink">The ink for the letters.</param>
    /// <param name="font">The font, or null for <see cref="Font.Default"/>.</param>
    /// <param name="alignment">Which part of each line lies at <paramref name="x"/>.</param>
    public void DrawText(
        int x, int y, ReadOnlySpan<char> text, Ink ink = Ink.On, Font? font = null, TextAlignment alignment = TextAlignment.Left) =>
        DrawText(x, y, text, ColorOf(ink), font, alignment);

    /// <summary>Draws text in a colour. Where LEDs are only on or off, a dark colour still shows against a dark ground.</summary>
    public void DrawText(
        int x, int y, ReadOnlySpan<char> text, Color color, Font? font = null, TextAlignment alignment = TextAlignment.Left) =>
        new TextPainter(Surface, font ?? Font.Default, Rgb.Of(color)).Draw(x, y, text, alignment);

    /// <summary>Returns the picture as <see cref="Parse"/> reads it, each row ending in a line feed. Any part of a view that hangs over the edge is left out.</summary>
    public override string ToString() => FrameArt.Format(this);

    /// <summary>Replaces the picture of a frame of the same size.</summary>
    internal void CopyTo(Frame target)
    {
        if (_isView || target._isView || Format != target.Format || target.Surface.Store is BitStore { IsMixed: true })
        {
            Blitter.Copy(this, target.Surface, 0, 0);
        }
        else
        {
            Bytes.CopyTo(target.Bytes);
        }
    }

    private static Color ColorOf(Ink ink) => Rgb.Of(ink).ToColor();

    private static Surface CreateSurface(int width, int height, FrameFormat format, byte[]? oneColorPixels = null)
    {
        Argument.CheckRange(width, 0, MaxSide);
        Argument.CheckRange(height, 0, MaxSide);
        PixelStore store = format switch
        {
            FrameFormat.OneColor or FrameFormat.TwoColor => new BitStore(width, height, format == FrameFormat.TwoColor, oneColorPixels),
            FrameFormat.Gray or FrameFormat.Rgb => new LevelStore(width, height, format == FrameFormat.Rgb),
            _ => throw Argument.NotAllowed(format, "OneColor, TwoColor, Gray or Rgb"),
        };
        return new Surface(store, 0, 0, Area.Of(0, 0, width, height));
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
