namespace ChipSdk;

/// <summary>
/// Draws and flushes a panel at a steady rate, and refreshes it now and then. Run one thing at a time on it.
/// A late frame is dropped, so motion keeps its speed on a slow bus.
/// </summary>
public sealed class Animator
{
    private readonly IPanel _panel;
    private readonly TimeProvider _time;

    /// <summary>Kept from one run to the next, so that a series of short animations is refreshed too.</summary>
    private long _lastRefresh;

    /// <summary>Creates an animator for a panel.</summary>
    /// <param name="panel">The panel to draw on. The animator does not dispose it.</param>
    /// <param name="timeProvider">The clock, or null for the system's.</param>
    public Animator(IPanel panel, TimeProvider? timeProvider = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        _panel = panel;
        _time = timeProvider ?? TimeProvider.System;
        _lastRefresh = _time.GetTimestamp();
    }

    /// <summary>The time from one frame to the next, from 1 ms to a day. The default is 20 ms.</summary>
    public TimeSpan FrameInterval
    {
        get;
        init => field = value >= TimeSpan.FromMilliseconds(1) && value <= TimeSpan.FromDays(1)
            ? value
            : throw Argument.NotAllowed(value, "from 1 ms to a day", nameof(FrameInterval));
    } = TimeSpan.FromMilliseconds(20);

    /// <summary>How often <see cref="IPanel.Refresh"/> is called, or <see cref="Timeout.InfiniteTimeSpan"/> for never. The default is 10 seconds.</summary>
    public TimeSpan RefreshInterval
    {
        get;
        init => field = value > TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
            ? value
            : throw Argument.NotAllowed(value, "above zero, or Timeout.InfiniteTimeSpan", nameof(RefreshInterval));
    } = TimeSpan.FromSeconds(10);

    /// <summary>Plays an animation on the whole panel, to its end. A fade puts the brightness back, also when it is cancelled.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. The last frame stays lit.</exception>
    /// <exception cref="IOException">The bus failed.</exception>
    public Task PlayAsync(IAnimation animation, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(animation);
        return animation is Transition { PrefersDimming: true } fade && _panel is IDimmablePanel { Brightness: > 1 } dimmable
            ? DimAsync(fade, dimmable, cancellationToken)
            : LoopAsync(elapsed => animation.Draw(_panel.Frame, elapsed), cancellationToken);
    }

    /// <summary>Calls <paramref name="draw"/> and flushes, at once and then for each frame, until it returns false.</summary>
    /// <param name="draw">Draws the moment that it is given, which is the time since the start in whole frame intervals.</param>
    /// <param name="cancellationToken">Stops the loop.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled. The last frame stays lit.</exception>
    /// <exception cref="IOException">The bus failed.</exception>
    public Task RunAsync(Func<TimeSpan, bool> draw, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(draw);
        return LoopAsync(draw, cancellationToken);
    }

    private async Task DimAsync(Transition fade, IDimmablePanel panel, CancellationToken cancellationToken)
    {
        int full = panel.Brightness;
        try
        {
            await LoopAsync(elapsed => fade.DrawDimmed(panel, full, elapsed), cancellationToken);
        }
        finally
        {
            if (panel.Brightness != full)
            {
                panel.Brightness = full;
            }
        }
    }

    // The awaits keep the caller's context, so that an app with a UI thread draws on that thread.
    private async Task LoopAsync(Func<TimeSpan, bool> draw, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        long start = _time.GetTimestamp();
        using var timer = new PeriodicTimer(FrameInterval, _time);
        TimeSpan elapsed = TimeSpan.Zero;
        while (ShowFrame(draw, elapsed))
        {
            // A timer that catches up ticks more than once in a frame.
            TimeSpan shown = elapsed;
            while (elapsed == shown)
            {
                ValueTask<bool> tick = timer.WaitForNextTickAsync(cancellationToken);
                if (tick.IsCompleted)
                {
                    // On a slow bus the tick is always due, and the caller would never get its thread back.
                    await Task.Yield();
                }

                await tick;
                elapsed = ToWholeFrames(_time.GetElapsedTime(start));
            }
        }
    }

    private bool ShowFrame(Func<TimeSpan, bool> draw, TimeSpan elapsed)
    {
        bool hasMore = draw(elapsed);
        _panel.Flush();
        if (RefreshInterval != Timeout.InfiniteTimeSpan && _time.GetElapsedTime(_lastRefresh) >= RefreshInterval)
        {
            _panel.Refresh();
            _lastRefresh = _time.GetTimestamp();
        }

        return hasMore;
    }

    /// <summary>Timers fire a little early or late, which would show as a stutter in scrolling text.</summary>
    private TimeSpan ToWholeFrames(TimeSpan time) => TimeSpan.FromTicks((long)Math.Round(time / FrameInterval) * FrameInterval.Ticks);
}
