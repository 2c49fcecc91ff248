using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>
/// A way for a message to enter or leave its zone. Any effect serves for both: as an exit it carries on in the same direction.
/// An effect never changes, so messages and threads may share it.
/// </summary>
public abstract class Effect
{
    private static readonly TimeSpan s_usualTime = TimeSpan.FromSeconds(0.5);

    private protected Effect()
    {
    }

    /// <summary>The message appears or disappears at once.</summary>
    public static Effect None { get; } = new TimedEffect(TimeSpan.Zero, static (_, _) => { });

    /// <summary>The message brightens from dark, or dims to dark. Where pixels are only on or off, it dissolves.</summary>
    public static Effect Fade { get; } =
        new TimedEffect(s_usualTime, static (picture, moment) => BasicEffects.Fade(picture, BasicEffects.Dark, moment));

    /// <summary>The message flashes three times.</summary>
    public static Effect Blink { get; } = new TimedEffect(TimeSpan.FromSeconds(1.5), TimedEffect.Flash);

    /// <summary>The pixels change in an order that looks random.</summary>
    public static Sweep Dissolve { get; } = new(PixelOrder.Scattered);

    /// <summary>The effects that a message from outside can name.</summary>
    internal static IReadOnlyDictionary<string, Effect> ByName { get; } = new Dictionary<string, Effect>(StringComparer.OrdinalIgnoreCase)
    {
        ["none"] = None,
        ["fade"] = Fade,
        ["blink"] = Blink,
        ["dissolve"] = Dissolve,
        ["scroll-left"] = Scroll(Direction.Left),
        ["scroll-right"] = Scroll(Direction.Right),
        ["scroll-up"] = Scroll(Direction.Up),
        ["scroll-down"] = Scroll(Direction.Down),
        ["wipe-left"] = Wipe(Direction.Left),
        ["wipe-right"] = Wipe(Direction.Right),
        ["wipe-up"] = Wipe(Direction.Up),
        ["wipe-down"] = Wipe(Direction.Down),
        ["mesh"] = Mesh(),
        ["slice"] = Slice(),
        ["grow"] = Grow(),
        ["open"] = Open(),
        ["close"] = Close(),
        ["blinds"] = Blinds(),
    };

    /// <summary>The message moves in from one edge, or out over the opposite one, at the message's speed.</summary>
    public static Effect Scroll(Direction direction) => new ScrollEffect(Check.Defined(direction), null);

    /// <summary>The message moves up or down, and left or right, at the message's speed.</summary>
    public static Effect Scroll(Direction vertical, Direction horizontal)
    {
        if (vertical is not (Direction.Up or Direction.Down))
        {
            throw Argument.NotAllowed(vertical, "Up or Down");
        }

        return horizontal is Direction.Left or Direction.Right
            ? new ScrollEffect(vertical, horizontal)
            : throw Argument.NotAllowed(horizontal, "Left or Right");
    }

    /// <summary>Every other column (or row) moves in <paramref name="direction"/>, and those between them move the opposite way.</summary>
    public static Effect Mesh(Direction direction = Direction.Up)
    {
        Check.Defined(direction);
        return new TimedEffect(s_usualTime, (picture, moment) => TimedEffect.Interleave(picture, moment, direction));
    }

    /// <summary>The columns (or rows) fly across the zone in <paramref name="direction"/>, one at a time.</summary>
    public static Effect Slice(Direction direction = Direction.Left) => new SliceEffect(Check.Defined(direction));

    /// <summary>A straight edge crosses the zone in <paramref name="direction"/>.</summary>
    public static Sweep Wipe(Direction direction = Direction.Right) => Blinds(direction, int.MaxValue);

    /// <summary>The pixels change in an order of your own.</summary>
    /// <param name="order">Gives a number for a pixel in a zone of some size. Pixels with low numbers change first, and those with the same number together.</param>
    public static Sweep InOrder(Func<Point, Size, int> order) => new(new PixelOrder(Check.NotNull(order)));

    /// <summary>The message grows from one edge in <paramref name="direction"/>. As an exit it shrinks back to that edge.</summary>
    public static Sweep Grow(Direction direction = Direction.Up) => Wipe(direction).Retreating();

    /// <summary>Two edges move from the middle outwards: to the sides, or to the top and the bottom.</summary>
    public static Sweep Open(bool vertical = false) => new(FromMiddle(vertical), vertical);

    /// <summary>Two edges move inwards to the middle: from the sides, or from the top and the bottom.</summary>
    public static Sweep Close(bool vertical = false) => new(FromMiddle(vertical).Reversed(), vertical);

    /// <summary>The zone is cut into slats of <paramref name="slatWidth"/> pixels, and an edge crosses each in <paramref name="direction"/>.</summary>
    public static Sweep Blinds(Direction direction = Direction.Right, int slatWidth = 8)
    {
        Check.Defined(direction);
        Argument.CheckRange(slatWidth, 1, int.MaxValue);
        return new Sweep(PixelOrder.Along(direction, slatWidth), Axis.IsVertical(direction));
    }

    /// <summary>Returns an effect that plays this one and <paramref name="other"/> at the same time, for as long as the slower takes.</summary>
    public Effect With(Effect other) => new CombinedEffect(this, Check.NotNull(other));

    /// <summary>Returns this effect with another duration, from zero to a day.</summary>
    public Effect Lasting(TimeSpan duration) => new TimedEffect(Check.Duration(duration), Apply);

    internal virtual TimeSpan DurationIn(Size zone, double pixelsPerSecond) => s_usualTime;

    /// <summary>Turns the picture of the whole message into what shows of it at a moment.</summary>
    internal abstract void Apply(Frame picture, EffectMoment moment);

    private static PixelOrder FromMiddle(bool vertical) =>
        new((pixel, size) => Math.Abs(vertical ? (2 * pixel.Y) + 1 - size.Height : (2 * pixel.X) + 1 - size.Width) / 2);
}
