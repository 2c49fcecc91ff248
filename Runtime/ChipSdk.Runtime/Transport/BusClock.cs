using System.Diagnostics;

namespace ChipSdk;

/// <summary>The clock that paces edges. Waits are far shorter than a thread can sleep, so they spin.</summary>
internal static class BusClock
{
    private static readonly long s_resolution = MeasureResolution();

    public static long Now => Stopwatch.GetTimestamp();

    /// <summary>Returns how far apart two readings must be for at least this much time to lie between them.</summary>
    public static long TicksFor(long nanoseconds) =>
        nanoseconds == 0 ? 0 : (long)Math.Ceiling(nanoseconds * (Stopwatch.Frequency / 1e9)) + s_resolution;

    public static void WaitUntil(long moment)
    {
        while (Now < moment)
        {
        }
    }

    // A Raspberry Pi reports nanoseconds from a counter that moves in steps of up to 52, so a wait can be a step short.
    private static long MeasureResolution()
    {
        long smallestStep = long.MaxValue;
        bool stoodStill = false;
        long last = Now;
        for (int steps = 0; steps < 100;)
        {
            long reading = Now;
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
