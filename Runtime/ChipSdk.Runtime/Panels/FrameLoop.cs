namespace ChipSdk;

/// <summary>Calls back at a steady rate. A late frame is dropped, so motion keeps its speed on a slow bus.</summary>
internal static class FrameLoop
{
    /// <summary>Calls <paramref name="showFrame"/> at once and then for each frame, until it returns false.</summary>
    /// <remarks>The awaits keep the caller's context, so that an app with a UI thread draws on that thread.</remarks>
    public static async Task RunAsync(TimeSpan interval, TimeProvider time, Func<TimeSpan, bool> showFrame, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        long start = time.GetTimestamp();
        using var timer = new PeriodicTimer(interval, time);
        TimeSpan elapsed = TimeSpan.Zero;
        while (showFrame(elapsed))
        {
            // A timer that catches up ticks more than once in a frame.
            TimeSpan shown = elapsed;
            while (elapsed == shown)
            {
                ValueTask<bool> tick = timer.WaitForNextTickAsync(cancellation);
                if (tick.IsCompleted)
                {
                    // On a slow bus the tick is always due, and the caller would never get its thread back.
                    await Task.Yield();
                }

                await tick;
                cancellation.ThrowIfCancellationRequested();

                // Timers fire a little early or late, which would show as a stutter in scrolling text.
                long frames = (long)Math.Round(time.GetElapsedTime(start) / interval);
                elapsed = TimeSpan.FromTicks(frames * interval.Ticks);
            }
        }
    }
}
