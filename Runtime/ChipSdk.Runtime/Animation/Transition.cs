namespace ChipSdk;

/// <summary>A change from one picture to another. It keeps copies of both, so <c>from</c> can be the very frame that it will draw on.</summary>
public sealed class Transition : IAnimation
{
    private readonly Frame _from;
    private readonly Frame _to;

    /// <summary>Lets the new picture, which is in the first frame, enter over the second.</summary>
    private readonly Action<Frame, Frame, EffectMoment> _enter;

    private Transition(Frame from, Frame to, TimeSpan duration, Action<Frame, Frame, EffectMoment> enter)
    {
        _from = Check.NotNull(from).Clone();
        CheckSize(to, nameof(to));
        _to = to.Clone();
        Duration = duration >= TimeSpan.Zero ? duration : throw Argument.NotAllowed(duration, "zero or more");
        _enter = enter;
    }

    internal TimeSpan Duration { get; }

    private bool IsFade { get; init; }

    /// <summary>Both pictures stand still, and an edge moving in <paramref name="direction"/> uncovers the new one.</summary>
    public static Transition Wipe(Frame from, Frame to, TimeSpan duration, Direction direction = Direction.Right)
    {
        var axis = new Axis(Axis.Check(direction), Check.NotNull(from).Size);
        return new(from, to, duration, (picture, ground, moment) =>
        {
            // What a straight edge has yet to pass is a rectangle, which is copied far faster than it is swept.
            (long x, long y) = axis.Move(moment.Share(axis.Length));
            Blitter.Copy(ground.Surface, picture.Surface, 0, 0, Area.Of(x, y, picture.Width, picture.Height));
        });
    }

    /// <summary>The new picture pushes the old one out, in <paramref name="direction"/>.</summary>
    public static Transition Slide(Frame from, Frame to, TimeSpan duration, Direction direction = Direction.Left)
    {
        int length = new Axis(Axis.Check(direction), Check.NotNull(from).Size).Length;
        return new(from, to, duration, (picture, ground, moment) => BasicEffects.Slide(picture, ground, direction, moment.Offset(length)));
    }

    /// <summary>
    /// On a grey or RGB frame, each pixel blends from its old colour to its new one. Where LEDs are only on or off, the old picture
    /// dims and the new one brightens, when an <see cref="Animator"/> plays it on an <see cref="IDimmablePanel"/> whose brightness
    /// is above 1. Anywhere else it is a <see cref="Dissolve"/>.
    /// </summary>
    public static Transition Fade(Frame from, Frame to, TimeSpan duration) => new(from, to, duration, BasicEffects.Fade) { IsFade = true };

    /// <summary>Each pixel changes at its own moment, in a scattered order. Brightness is left alone.</summary>
    public static Transition Dissolve(Frame from, Frame to, TimeSpan duration) =>
        new(from, to, duration, (picture, ground, moment) => BasicEffects.Sweep(picture, ground, PixelOrder.Scattered, moment));

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The frame is not the size of the two pictures.</exception>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        CheckSize(frame, nameof(frame));
        _to.CopyTo(frame);
        if (IsRunning(elapsed))
        {
            _enter(frame, _from, MomentAt(elapsed));
        }

        return IsRunning(elapsed);
    }

    /// <summary>Tells whether this is better shown on a frame by dimming, where the panel can.</summary>
    internal bool PrefersDimming(Frame frame) => IsFade && !frame.Surface.HasLevels;

    /// <summary>Draws a moment of the fade, and returns its brightness: down from <paramref name="full"/> to dark, and up again.</summary>
    internal int DrawDimmed(Frame frame, int full, TimeSpan elapsed)
    {
        CheckSize(frame, "animation");
        int level = IsRunning(elapsed) ? (int)MomentAt(elapsed).Share(2 * full) - full : full;
        if (level == 0)
        {
            frame.Clear();
        }
        else
        {
            (level < 0 ? _from : _to).CopyTo(frame);
        }

        return Math.Max(1, Math.Abs(level));
    }

    internal bool IsRunning(TimeSpan elapsed) => MomentAt(elapsed).Elapsed < Duration;

    private EffectMoment MomentAt(TimeSpan elapsed) => new(elapsed < TimeSpan.Zero ? TimeSpan.Zero : elapsed, Duration, IsExit: false);

    private void CheckSize(Frame frame, string name)
    {
        ArgumentNullException.ThrowIfNull(frame, name);
        if (frame.Size != _from.Size)
        {
            throw new ArgumentException(
                $"The frame is {frame.Width} by {frame.Height}, but the transition starts from a picture of {_from.Width} by {_from.Height}.", name);
        }
    }
}
