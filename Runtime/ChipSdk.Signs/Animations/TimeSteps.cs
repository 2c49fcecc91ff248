namespace ChipSdk.Signs;

/// <summary>Turns the times that an animation is given into steps, for one that remembers where it is.</summary>
internal sealed class TimeSteps
{
    private long _last;

    /// <summary>Returns the time since the last call. It is zero if time went back, as it does when a new run starts.</summary>
    public TimeSpan Next(TimeSpan elapsed)
    {
        long now = Math.Max(0, elapsed.Ticks);
        long step = Math.Max(0, now - _last);
        _last = now;
        return TimeSpan.FromTicks(step);
    }
}
