namespace ChipSdk;

/// <summary>A change from one picture to another. It keeps copies of both, so <c>from</c> can be the very frame that it will draw on.</summary>
public sealed class Transition : IAnimation
{
    private readonly Effect _effect;
    private readonly Frame _from;
    private readonly Frame _to;
    private readonly TimeSpan _duration;
    private readonly Step _step;

    private Transition(Effect effect, Frame from, Frame to, TimeSpan duration, Step step = default)
    {
        ArgumentNullException.ThrowIfNull(from);
        _from = from.Clone();
        CheckSize(to, nameof(to));
        _to = to.Clone();
        _duration = duration >= TimeSpan.Zero ? duration : throw Argument.NotAllowed(duration, "zero or more");
        _effect = effect;
        _step = step;
    }

    private enum Effect
    {
        Wipe,
        Slide,
        Fade,
        Dissolve,
    }

    /// <summary>Both pictures stand still, and an edge moving in <paramref name="direction"/> uncovers the new one.</summary>
    public static Transition Wipe(Frame from, Frame to, TimeSpan duration, Direction direction = Direction.Right) =>
        new(Effect.Wipe, from, to, duration, Step.Of(direction));

    /// <summary>The new picture pushes the old one out, in <paramref name="direction"/>.</summary>
    public static Transition Slide(Frame from, Frame to, TimeSpan duration, Direction direction = Direction.Left) =>
        new(Effect.Slide, from, to, duration, Step.Of(direction));

    /// <summary>
    /// On a grey or RGB frame, each pixel blends from its old colour to its new one. Where LEDs are only on or off, the old picture
    /// dims and the new one brightens, when an <see cref="Animator"/> plays it on an <see cref="IDimmablePanel"/> whose brightness
    /// is above 1. Anywhere else it is a <see cref="Dissolve"/>.
    /// </summary>
    public static Transition Fade(Frame from, Frame to, TimeSpan duration) => new(Effect.Fade, from, to, duration);

    /// <summary>Each pixel changes at its own moment, in a scattered order. Brightness is left alone.</summary>
    public static Transition Dissolve(Frame from, Frame to, TimeSpan duration) => new(Effect.Dissolve, from, to, duration);

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The frame is not the size of the two pictures.</exception>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        CheckSize(frame, nameof(frame));
        int length = _step.IsHorizontal ? frame.Width : frame.Height;
        int moved = Share(length, elapsed);
        int remaining = length - moved;
        switch (_effect)
        {
            case Effect.Wipe:
                Blitter.Copy(_from, frame.Surface, 0, 0);
                Area uncovered = Area.Of(-_step.X * remaining, -_step.Y * remaining, frame.Width, frame.Height);
                Blitter.Copy(_to.Surface, frame.Surface, 0, 0, uncovered, Rgb.White, transparent: false);
                break;
            case Effect.Slide:
                Blitter.Copy(_from, frame.Surface, _step.X * moved, _step.Y * moved);
                Blitter.Copy(_to, frame.Surface, -_step.X * remaining, -_step.Y * remaining);
                break;
            case Effect.Fade when frame.Surface.HasLevels:
                Blitter.Blend(_from.Surface, _to.Surface, frame.Surface, Share(Rgb.Full, elapsed));
                break;
            default:
                Blitter.Copy(_from, frame.Surface, 0, 0);
                Scatter.Copy(_to.Surface, frame.Surface, Share(Scatter.Levels, elapsed));
                break;
        }

        return IsRunning(elapsed);
    }

    /// <summary>Tells whether this is better shown on a frame by dimming, where the panel can.</summary>
    internal bool PrefersDimming(Frame frame) => _effect == Effect.Fade && !frame.Surface.HasLevels;

    /// <summary>Draws a moment of the fade, and returns its brightness: down from <paramref name="full"/> to dark, and up again.</summary>
    internal int DrawDimmed(Frame frame, int full, TimeSpan elapsed)
    {
        CheckSize(frame, "animation");
        int level = Share(2 * full, elapsed) - full;
        if (level == 0)
        {
            frame.Clear();
        }
        else
        {
            Blitter.Copy(level < 0 ? _from : _to, frame.Surface, 0, 0);
        }

        return Math.Max(1, Math.Abs(level));
    }

    internal bool IsRunning(TimeSpan elapsed) => Share(1, elapsed) == 0;

    /// <summary>Returns the part of <paramref name="whole"/> that is done, rounded down.</summary>
    private int Share(int whole, TimeSpan elapsed)
    {
        long ticks = Math.Max(0, elapsed.Ticks);
        return ticks >= _duration.Ticks ? whole : (int)((Int128)whole * ticks / _duration.Ticks);
    }

    private void CheckSize(Frame frame, string name)
    {
        ArgumentNullException.ThrowIfNull(frame, name);
        if (frame.Width != _from.Width || frame.Height != _from.Height)
        {
            throw new ArgumentException($"The frame is {frame.Width} by {frame.Height}, but the transition starts from a picture of {_from.Width} by {_from.Height}.", name);
        }
    }
}
