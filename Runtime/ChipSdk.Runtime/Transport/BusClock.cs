namespace ChipSdk;

/// <summary>The clock that paces edges. Waits are far shorter than a thread can sleep, so they spin.</summary>
/// <remarks>Simulated time may stand still, so there <c>skipTo</c> moves it on to a moment, in place of waiting.</remarks>
internal sealed class BusClock(TimeProvider time, Action<long>? skipTo = null)
{
    private readonly long _resolution = skipTo is null ? MeasureResolution(time) : 0;

    public static BusClock Real { get; } = new(TimeProvider.System);

    public long Now => time.GetTimestamp();

    /// <summary>Whether a stall is only the simulator's own slowness, which must not change what a program is seen to send.</summary>
    public bool SimulatesInRealTime { get; init; }

    public double TicksPerNanosecond => time.TimestampFrequency / 1e9;

    /// <summary>Returns how far apart two readings must be for at least this much time to lie between them.</summary>
    public long TicksFor(long nanoseconds) => nanoseconds == 0 ? 0 : (long)Math.Ceiling(nanoseconds * TicksPerNanosecond) + _resolution;

    public void Wait(long ticks) => WaitUntil(Now + ticks);

    /// <summary>For a wait that may be milliseconds long, most of which other threads can have.</summary>
    public void SleepUntil(long moment)
    {
        while (this == Real && moment - Now > TicksFor(2_000_000))
        {
            Thread.Sleep(1);
        }

        WaitUntil(moment);
    }

    public void WaitUntil(long moment)
    {
        if (skipTo is not null)
        {
            skipTo(moment);
            return;
        }

        while (Now < moment)
        {
        }
    }

    // A Raspberry Pi reports nanoseconds from a counter that moves in steps of up to 52, so a wait can be a step short.
    private static long MeasureResolution(TimeProvider time)
    {
        long smallestStep = long.MaxValue;
        bool stoodStill = false;
        long last = time.GetTimestamp();
        for (int steps = 0; steps < 100;)
        {
            long reading = time.GetTimestamp();
            if (reading == last)
            {
                stoodStill = true;
                continue;
            }

            smallestStep = Math.Min(smallestStep, reading - last);
            last = reading;
            steps++;
        }

        return stoodStill ? smallestStep : 1;
    }
}
