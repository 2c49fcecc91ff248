using System.Drawing;

namespace ChipSdk;

/// <summary>Scrolling text, of one line or several. It is laid out once, so a long one costs no more to draw than a short one.</summary>
/// <param name="text">The text, on one line or several.</param>
/// <param name="font">The font, or null for <see cref="Font.Default"/>.</param>
public sealed class Marquee(ReadOnlySpan<char> text, Font? font = null) : IAnimation
{
    private const int MaxPixelsPerSecond = 10_000;

    private readonly TextLayout _layout = new([new TextRun(text.ToString(), font ?? Font.Default)]);
    private readonly Direction? _direction;

    /// <summary>The way that the text moves, or first moves. The default is left, or right for Hebrew and Arabic.</summary>
    public Direction Direction
    {
        get => _direction ?? _layout.Heading;
        init => _direction = Check.Defined(value, nameof(Direction));
    }

    /// <summary>What happens at the end of the text. The default is to loop.</summary>
    public MarqueeMode Mode
    {
        get;
        init => field = Check.Defined(value, nameof(Mode));
    }

    /// <summary>The speed, above 0 and up to 10,000. The default is 25.</summary>
    public double PixelsPerSecond
    {
        get;
        init => field = Check.Speed(value, MaxPixelsPerSecond, nameof(PixelsPerSecond));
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
        init => field = Check.Defined(value, nameof(Alignment));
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
        Scroller scroller = ScrollerIn(frame.Size);
        long steps = scroller.StepsIn(elapsed);
        if (Mode == MarqueeMode.Loop)
        {
            DrawLoop(frame, scroller, steps);
        }
        else
        {
            DrawCopy(frame, scroller, scroller.PositionAfter(steps, Mode, Pause));
        }

        return Mode != MarqueeMode.Once || steps < scroller.Crossing;
    }

    /// <summary>Returns the time in which all of the text is shown once.</summary>
    internal TimeSpan PassTimeIn(Size size)
    {
        Scroller scroller = ScrollerIn(size);
        double steps = Mode == MarqueeMode.Bounce ? scroller.Overhang + (2.0 * scroller.StepsIn(Pause)) : scroller.Crossing;
        return Scroller.TimeFor((long)steps, PixelsPerSecond);
    }

    private Scroller ScrollerIn(Size size) =>
        new(new Axis(Direction, size).Length, Axis.IsVertical(Direction) ? _layout.Height : _layout.Width, PixelsPerSecond);

    private void DrawLoop(Frame frame, Scroller scroller, long steps)
    {
        long period = Math.Max(1, scroller.Length + (Gap ?? scroller.Room));

        // Only the copies over real pixels are drawn, as a view may be far larger than the frame behind it.
        Area visible = frame.Surface.Visible;
        (long near, long far) = Axis.IsVertical(Direction) ? (visible.Top, visible.Bottom) : (visible.Left, visible.Right);
        long hidden = Direction is Direction.Left or Direction.Up ? scroller.Room - far : near;
        long last = Math.Min(steps, hidden + far - near + scroller.Length);
        for (long copy = (steps % period) + (hidden / period * period); copy <= last; copy += period)
        {
            DrawCopy(frame, scroller, copy);
        }
    }

    private void DrawCopy(Frame frame, Scroller scroller, long position)
    {
        long start = scroller.StartAt(position, Direction);
        (long x, long y) = Axis.IsVertical(Direction)
            ? (TextPainter.Indent(Alignment, spare: frame.Width - _layout.Width), start)
            : (start, _layout.TopIn(frame.Height));
        _layout.Draw(frame.Surface, x, y, Alignment, Color is { } color ? Rgb.Of(color) : Rgb.Of(Ink));
    }
}
