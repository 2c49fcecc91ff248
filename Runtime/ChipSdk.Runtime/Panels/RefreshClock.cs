namespace ChipSdk;

/// <summary>
/// Refreshes a panel at a steady interval, from a timer. It holds the panel weakly, so one that is dropped
/// without <c>Dispose</c> is still collected. Call it under the panel's lock.
/// </summary>
internal sealed class RefreshClock(WeakReference<PanelDriver> panel, Wires wires) : IDisposable
{
    private static readonly TimeSpan s_shortestPeriod = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan s_longestPeriod = TimeSpan.FromDays(49);

    private static readonly Lock s_claiming = new();

    private ITimer? _timer;
    private volatile bool _ownsChips;
    private bool _isTicking;

    public TimeSpan Interval { get; private set; } = TimeSpan.FromSeconds(10);

    public TimeProvider Time { get; private set; } = TimeProvider.System;

    /// <summary>Whether this thread is in the middle of a frame on the panel's bus.</summary>
    public bool IsInsideFrame => Array.Exists(wires.Gates, Monitor.IsEntered);

    /// <summary>Whether a refresh waits for the next flush.</summary>
    public bool IsPutOff { get; set; }

    /// <summary>Starts the timer. Values that it has already do not put the next refresh off.</summary>
    public void Run(TimeSpan interval, TimeProvider time)
    {
        if (_timer is not null && interval == Interval && time == Time)
        {
            return;
        }

        (Interval, Time, IsPutOff) = (interval, time, false);
        long ticks = wires.IsOpenToOthers ? interval.Ticks / 2 : interval.Ticks;
        TimeSpan period = interval == Timeout.InfiniteTimeSpan
            ? interval
            : TimeSpan.FromTicks(Math.Clamp(ticks, s_shortestPeriod.Ticks, s_longestPeriod.Ticks));
        _timer?.Dispose();
        _timer = time.CreateTimer(_ => Tick(), state: null, period, period);
    }

    /// <summary>Takes the chips from any earlier panel on them, which would otherwise bring its own picture back.</summary>
    public void ClaimChips()
    {
        if (_ownsChips)
        {
            return;
        }

        lock (s_claiming)
        {
            foreach (KnownRam chip in wires.Rams)
            {
                (chip.Owner as RefreshClock)?._ownsChips = false;
                chip.Owner = this;
            }

            _ownsChips = true;
        }
    }

    public void Dispose() => _timer?.Dispose();

    private void Tick()
    {
        // On a bus that is slower than the interval, ticks would pile up and take every pool thread.
        if (Interlocked.Exchange(ref _isTicking, true))
        {
            return;
        }

        try
        {
            if (!panel.TryGetTarget(out PanelDriver? driver))
            {
                Dispose();
            }
            else if (_ownsChips)
            {
                // Where the program may have a device of its own, the refresh gets half an interval to go out on the program's thread.
                driver.RefreshFromTimer(prefersNextFlush: wires.IsOpenToOthers);
            }
        }
        catch (ObjectDisposedException)
        {
            // The panel or its bus is gone. The wires turn every other exception into a bus fault, which is not thrown here.
            Dispose();
        }
        finally
        {
            Volatile.Write(ref _isTicking, false);
        }
    }
}
