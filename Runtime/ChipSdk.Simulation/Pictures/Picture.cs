using System.Collections.Immutable;
using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>
/// What a panel's LEDs show at one moment. It comes from the virtual chips, never from a frame:
/// a chip that is off or asleep is dark, and one that blinks is shown lit.
/// </summary>
public sealed class Picture
{
    private const int DefaultPngScale = 16;

    private readonly Lazy<Pixel[,]> _pixels;

    internal Picture(PanelDescription panel, IReadOnlyList<ChipOutput> chips)
    {
        Panel = panel;
        Chips = chips;
        _pixels = new Lazy<Pixel[,]>(() => PixelReader.Read(this));
    }

    /// <summary>The width of the matrix; 0 if there is none.</summary>
    public int Width => Panel.Width;

    /// <summary>The height of the matrix; 0 if there is none.</summary>
    public int Height => Panel.Height;

    internal PanelDescription Panel { get; }

    internal IReadOnlyList<ChipOutput> Chips { get; }

    /// <summary>The ink of one pixel; <see cref="Ink.Off"/> where there is no LED. Levels are read as <see cref="Frame"/> reads them.</summary>
    public Ink this[int x, int y] => PixelAt(x, y).Ink;

    /// <summary>
    /// Returns the colour of one pixel, as <see cref="Frame.GetPixel"/> would, but for the bits that are too fine for the chip:
    /// those repeat the top bits, so that the highest level is 255. The chip's brightness is no part of it.
    /// </summary>
    public Color GetPixel(int x, int y) => Colors.Unpack(PixelAt(x, y).Drawn);

    /// <summary>Returns the brightness of a pixel in sixteenths; 0 if it is dark.</summary>
    public int GetBrightness(int x, int y) => LightAt(x, y)?.Brightness ?? 0;

    /// <summary>Returns the time of one of a pixel's blinks, on and off; zero if it is steady or dark.</summary>
    public TimeSpan GetBlinkPeriod(int x, int y) => PixelAt(x, y).Light.IsLit ? Chips[PixelAt(x, y).Chip].BlinkPeriod : TimeSpan.Zero;

    /// <summary>
    /// Returns what the named digits read, such as <c>" 3.30"</c>, with a space for each blank digit. A lit sign is a <c>-</c> just
    /// before the number.
    /// </summary>
    public string GetText(string digits) => SegmentText.Of(this, FindDigits(digits));

    /// <summary>Returns the lit segments of one of the named digits, from 0 at the left.</summary>
    public Segments GetSegments(string digits, int digit)
    {
        DigitsDescription description = FindDigits(digits);
        Argument.CheckRange(digit, 0, description.Count - 1);
        return DigitWiring.Of(description)[digit].LitIn(this);
    }

    /// <summary>Returns how many LEDs of the named bar graph are lit.</summary>
    public int GetLevel(string bar) => LightsOf(FindBar(bar)).Count(light => light.IsLit);

    /// <summary>Returns whether one LED of the named bar graph is lit, counting from 0 at the low end.</summary>
    public bool IsLit(string bar, int index)
    {
        BarDescription description = FindBar(bar);
        Argument.CheckRange(index, 0, description.Bits.Length - 1);
        return LightOf(description, index).IsLit;
    }

    /// <summary>Returns whether the named indicator is lit.</summary>
    public bool IsLit(string led) => IsLit(Find(Panel.Leds, each => each.Name, led, nameof(led)).Bit);

    /// <summary>
    /// Throws unless the picture is <paramref name="expected"/>, in the form of <see cref="ToString"/>.
    /// Indentation, blank lines and the kind of line ending do not matter. On a board with levels, only the bits that reach
    /// the chip are compared, and the matrix may also be written as inks.
    /// </summary>
    /// <exception cref="PictureMismatchException">They differ. The message shows both, and where.</exception>
    public void AssertShows(string expected)
    {
        ArgumentNullException.ThrowIfNull(expected);
        if (PictureDifference.Describe(expected, this) is string difference)
        {
            throw new PictureMismatchException(difference);
        }
    }

    /// <summary>Saves an image that looks like the board. The file appears whole or not at all.</summary>
    /// <exception cref="ArgumentException">The image would be too large at the style's scale.</exception>
    public void SavePng(string path, PictureStyle? style = null) => WholeFile.Write(path, stream => WritePng(stream, style));

    /// <summary>Writes an image that looks like the board, and leaves the stream open.</summary>
    /// <exception cref="ArgumentException">The image would be too large at the style's scale.</exception>
    public void WritePng(Stream stream, PictureStyle? style = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(new BoardPainter(Panel, style ?? PictureStyle.Default, DefaultPngScale).Paint(this).ToPng());
    }

    /// <summary>
    /// Returns the matrix as lines of <c>.</c> and <c>#</c>, or <c>R</c>, <c>G</c> and <c>Y</c> on two-colour pixels,
    /// or <c>RRGGBB</c> with spaces between on a board with levels;
    /// then a line for each row of digits, bar graph and indicator. Every line ends in <c>\n</c>.
    /// </summary>
    public override string ToString() => string.Concat(PictureText.Lines(this).Select(line => line + '\n'));

    internal bool IsLit(RamBit bit) => (Chips[bit.Chip].LitBits[bit.Bit / 8] & (1 << (bit.Bit % 8))) != 0;

    internal Segments LitSegments(IEnumerable<SegmentBit> bits) =>
        bits.Where(bit => IsLit(bit.Bit)).Aggregate(Segments.None, (lit, bit) => lit | bit.Segment);

    internal Light LightOf(RamBit bit, LedChannel channel = LedChannel.None) =>
        Light.Of(channel, IsLit(bit) ? Rgb.Full : 0, BrightnessOf(bit.Chip));

    internal Light LightOf(BarDescription bar, int index) => bar.GreenBits.IsEmpty
        ? LightOf(bar.Bits[index])
        : LightOf(bar.Bits[index], LedChannel.Red).With(LightOf(bar.GreenBits[index], LedChannel.Green));

    internal IEnumerable<Light> LightsOf(BarDescription bar) => Enumerable.Range(0, bar.Bits.Length).Select(index => LightOf(bar, index));

    /// <summary>Returns the light of a pixel; null where there is no LED.</summary>
    internal Light? LightAt(int x, int y) => PixelAt(x, y) is { Leds: > 0 } pixel ? pixel.Light : null;

    internal int BrightnessOf(int chip) => ChipOutput.InSixteenths(Chips[chip].Brightness);

    internal Pixel PixelAt(int x, int y)
    {
        if (Width == 0)
        {
            throw new InvalidOperationException($"{Panel.Name} has no matrix, and so no pixels.");
        }

        Argument.CheckRange(x, 0, Width - 1);
        Argument.CheckRange(y, 0, Height - 1);
        return _pixels.Value[x, y];
    }

    private DigitsDescription FindDigits(string digits) => Find(Panel.Digits, each => each.Name, digits, nameof(digits));

    private BarDescription FindBar(string bar) => Find(Panel.Bars, each => each.Name, bar, nameof(bar));

    private T Find<T>(ImmutableArray<T> all, Func<T, string> nameOf, string name, string kind)
    {
        ArgumentNullException.ThrowIfNull(name, kind);
        if (all.FirstOrDefault(each => nameOf(each) == name) is T found)
        {
            return found;
        }

        string names = all.IsEmpty ? "none" : string.Join(", ", all.Select(nameOf));
        throw new ArgumentException(Excerpt.Printable($"{Panel.Name} has no {kind} called \"{name}\". It has {names}."), kind);
    }
}
