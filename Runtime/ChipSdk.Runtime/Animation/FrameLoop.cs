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
        if (time == TimeProvider.System && SynchronizationContext.Current is null && TaskScheduler.Current == TaskScheduler.Default)
        {
            // A timer wakes pool threads, which then spin for longer than a still picture takes to draw.
            if (showFrame(TimeSpan.Zero))
            {
                await Task.Factory.StartNew(SleepAndShow, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }

            return;
        }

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
                elapsed = NearestFrame();
            }
        }

        // Timers fire a little early or late, which would show as a stutter in scrolling text.
        TimeSpan NearestFrame() => TimeSpan.FromTicks((long)Math.Round(time.GetElapsedTime(start) / interval) * interval.Ticks);

        void SleepAndShow()
        {
            using var cancelled = new ManualResetEventSlim(initialState: false, spinCount: 0);
            using CancellationTokenRegistration registration = cancellation.Register(cancelled.Set);
            TimeSpan shown = TimeSpan.Zero;
            do
            {
                TimeSpan due = shown + interval;
                while (due - time.GetElapsedTime(start) is { Ticks: > 0 } left && !cancelled.IsSet)
                {
                    cancelled.Wait((int)Math.Ceiling(left.TotalMilliseconds), CancellationToken.None);
                }

                cancellation.ThrowIfCancellationRequested();
                shown = NearestFrame();
            }
            while (showFrame(shown));
        }
    }
}
