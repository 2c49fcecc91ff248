using System.Drawing;

namespace ChipSdk;

/// <summary>Scrolling text. The text is laid out once, so a long one costs no more to draw than a short one.</summary>
/// <param name="text">The text, on one line or several.</param>
/// <param name="font">The font, or null for <see cref="Font.Default"/>.</param>
public sealed class Marquee(ReadOnlySpan<char> text, Font? font = null) : IAnimation
{
    private const int MaxPixelsPerSecond = 10_000;

    private readonly TextLayout _layout = new(text, font ?? Font.Default);

    /// <summary>The way that the text moves, or first moves. The default is left.</summary>
    public Direction Direction
    {
        get;
        init => field = Step.Check(value, nameof(Direction));
    }

    /// <summary>What happens at the end of the text. The default is to loop.</summary>
    public MarqueeMode Mode
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw Argument.NotAllowed(value, "Loop, Once or Bounce", nameof(Mode));
    }

    /// <summary>The speed, above 0 and up to 10,000. The default is 25.</summary>
    public double PixelsPerSecond
    {
        get;
        init => field = value is > 0 and <= MaxPixelsPerSecond
            ? value
            : throw Argument.NotAllowed(value, $"above 0 and at most {MaxPixelsPerSecond}", nameof(PixelsPerSecond));
    } = 25;

    /// <summary>The ink for the letters.</summary>
    public Ink Ink
    {
        get;
        init => field = Rgb.Of(value, nameof(Ink)).ToInk();
    } = Ink.On;

    /// <summary>The colour for the letters. If it is set, <see cref="Ink"/> is not used.</summary>
    public Color? Color { get; init; }

    /// <summary>How lines are placed: in the frame if they move up or down, and against the longest line if they move sideways.</summary>
    public TextAlignment Alignment
    {
        get;
        init => field = TextPainter.CheckAlignment(value, nameof(Alignment));
    }

    /// <summary>In a loop, the pixels between the text's end and its next start. With null, the default, it leaves the frame before it comes again.</summary>
    public int? Gap
    {
        get;
        init => field = value is < 0 ? throw Argument.NotAllowed(value, "0 or more", nameof(Gap)) : value;
    }

    /// <summary>In a bounce, how long the text rests at each end, so that it can be read. The default is one second.</summary>
    public TimeSpan Pause
    {
        get;
        init => field = value >= TimeSpan.Zero ? value : throw Argument.NotAllowed(value, "zero or more", nameof(Pause));
    } = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(frame);
        frame.Clear();

        bool sideways = Step.Of(Direction).IsHorizontal;
        long room = sideways ? frame.Width : frame.Height;
        long length = sideways ? _layout.Width : _layout.Height;
        long distance = PixelsIn(elapsed);
        switch (Mode)
        {
            case MarqueeMode.Once:
                DrawCopy(frame, distance);
                return distance < room + length;
            case MarqueeMode.Bounce:
                DrawCopy(frame, Math.Min(room, length) + Swing(distance, range: Math.Abs(room - length)));
                return true;
            default:
                DrawLoop(frame, distance, room, length);
                return true;
        }
    }

    private long PixelsIn(TimeSpan time) => (long)(Math.Max(0, time.Ticks) * PixelsPerSecond / TimeSpan.TicksPerSecond);

    /// <summary>Returns a position that rests at 0, climbs to <paramref name="range"/>, rests there, and comes back.</summary>
    private long Swing(long distance, long range)
    {
        long rest = PixelsIn(Pause);
        long leg = Math.Max(1, rest + range);
        long moved = Math.Max(0, (distance % leg) - rest);
        return distance / leg % 2 == 0 ? moved : range - moved;
    }

    private void DrawLoop(Frame frame, long distance, long room, long length)
    {
        long period = Math.Max(1, length + (Gap ?? room));

        // Only the copies over real pixels are drawn, as a view may be far larger than the frame behind it.
        Area visible = frame.Surface.Visible;
        long hidden = Direction switch
        {
            Direction.Left => room - visible.Right,
            Direction.Right => visible.Left,
            Direction.Up => room - visible.Bottom,
            _ => visible.Top,
        };
        long shown = Step.Of(Direction).IsHorizontal ? visible.Right - visible.Left : visible.Bottom - visible.Top;
        long last = Math.Min(distance, hidden + shown + length);
        for (long copy = (distance % period) + (hidden / period * period); copy <= last; copy += period)
        {
            DrawCopy(frame, copy);
        }
    }

    /// <summary>Draws the text with its leading edge <paramref name="travelled"/> pixels past the side where it enters.</summary>
    private void DrawCopy(Frame frame, long travelled)
    {
        long alignedLeft = TextPainter.Indent(Alignment, spare: frame.Width - _layout.Width);
        long middleTop = Math.Max(0, (frame.Height - _layout.Height) / 2);
        (long x, long y) = Direction switch
        {
            Direction.Left => (frame.Width - travelled, middleTop),
            Direction.Right => (travelled - _layout.Width, middleTop),
            Direction.Up => (alignedLeft, frame.Height - travelled),
            _ => (alignedLeft, travelled - _layout.Height),
        };
        _layout.Draw(frame.Surface, x, y, Alignment, Color is { } color ? Rgb.Of(color) : Rgb.Of(Ink));
    }
}
