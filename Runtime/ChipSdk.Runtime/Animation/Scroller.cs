namespace ChipSdk;

/// <summary>
/// Where scrolling content is at each moment, in pixels or in digits. A position is how far the content's leading edge has come
/// from the side where it enters, and the speed is in steps a second. The room is the length of the place that it crosses.
/// </summary>
internal readonly record struct Scroller(long Room, long Length, double Speed)
{
    /// <summary>The steps from entering until the last of it has left.</summary>
    public long Crossing => Room + Length;

    /// <summary>The steps from showing its start to showing its end.</summary>
    public long Overhang => Math.Max(0, Length - Room);

    public static TimeSpan TimeFor(long steps, double speed) => new((long)Math.Ceiling(steps * (double)TimeSpan.TicksPerSecond / speed));

    public long StepsIn(TimeSpan time) => (long)(Math.Max(0, time.Ticks) * Speed / TimeSpan.TicksPerSecond);

    /// <summary>Returns the position after some steps. A bounce rests for <paramref name="pause"/> at each end.</summary>
    public long PositionAfter(long steps, MarqueeMode mode, TimeSpan pause)
    {
        if (mode != MarqueeMode.Bounce)
        {
            return mode == MarqueeMode.Once ? steps : steps % Math.Max(1, Crossing);
        }

        long range = Math.Abs(Room - Length);
        long rest = StepsIn(pause);
        long leg = Math.Max(1, rest + range);
        long moved = Math.Max(0, (steps % leg) - rest);
        return Math.Min(Room, Length) + (steps / leg % 2 == 0 ? moved : range - moved);
    }

    /// <summary>Returns where the content's left or top edge is at a position.</summary>
    public long StartAt(long position, Direction direction) =>
        direction is Direction.Left or Direction.Up ? Room - position : position - Length;
}
