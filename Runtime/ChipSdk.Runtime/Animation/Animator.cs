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

    private volatile IOException? _fault;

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

    /// <summary>With <see cref="ContinueOnFault"/>, is raised on the drawing thread at the first frame that the bus fails to send.</summary>
    public event EventHandler<IOException>? FaultBegan;

    /// <summary>Is raised on the drawing thread at the first frame that gets through after <see cref="FaultBegan"/>.</summary>
    public event EventHandler? FaultEnded;

    /// <summary>
    /// Whether a run goes on when the bus fails. Every frame is still drawn and flushed at its time, so chips that answer keep moving,
    /// and the others rejoin when they can. The default is false: the run ends with the <see cref="IOException"/>.
    /// </summary>
    public bool ContinueOnFault { get; init; }

    /// <summary>The latest failure, from <see cref="FaultBegan"/> until <see cref="FaultEnded"/>, even between runs; otherwise null. Any thread may read it.</summary>
    public IOException? Fault => _fault;

    /// <summary>The time from one frame to the next, from 1 ms to a day. The default is 20 ms.</summary>
    public TimeSpan FrameInterval
    {
        get;
        init => field = Argument.CheckInterval(value, nameof(FrameInterval));
    } = TimeSpan.FromMilliseconds(20);

    /// <summary>How often <see cref="IPanel.Refresh"/> is called, or <see cref="Timeout.InfiniteTimeSpan"/> for never. The default is 10 seconds.</summary>
    public TimeSpan RefreshInterval
    {
        get;
        init => field = value > TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
            ? value
            : throw Argument.NotAllowed(value, "above zero, or Timeout.InfiniteTimeSpan", nameof(RefreshInterval));
    } = TimeSpan.FromSeconds(10);

    /// <summary>Plays an animation on the whole panel, to its end. A fade ends on the brightness that was last set, also when it is cancelled.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. The last frame stays lit.</exception>
    /// <exception cref="IOException">The bus failed, and <see cref="ContinueOnFault"/> is false.</exception>
    public Task PlayAsync(IAnimation animation, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(animation);
        if (animation is Transition fade && fade.PrefersDimming(_panel.Frame) && _panel is IDimmablePanel panel && Dimmer.Of(panel).GetFull(panel) > 1)
        {
            return DimAsync(fade, panel, cancellationToken);
        }

        return LoopAsync(elapsed => animation.Draw(_panel.Frame, elapsed), cancellationToken);
    }

    /// <summary>Calls <paramref name="draw"/> and flushes, at once and then for each frame, until it returns false.</summary>
    /// <param name="draw">Draws the moment that it is given, which is the time since the start in whole frame intervals.</param>
    /// <param name="cancellationToken">Stops the loop.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled. The last frame stays lit.</exception>
    /// <exception cref="IOException">The bus failed, and <see cref="ContinueOnFault"/> is false.</exception>
    public Task RunAsync(Func<TimeSpan, bool> draw, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(draw);
        return LoopAsync(draw, cancellationToken);
    }

    private async Task DimAsync(Transition fade, IDimmablePanel panel, CancellationToken cancellationToken)
    {
        Dimmer dimmer = Dimmer.Of(panel);
        object turn = dimmer.Begin(panel);
        try
        {
            await LoopAsync(DrawAndDim, cancellationToken);
        }
        finally
        {
            try
            {
                dimmer.End(panel, turn);
            }
            catch (IOException fault) when (ContinueOnFault)
            {
                BeginFault(fault);
            }
        }

        bool DrawAndDim(TimeSpan elapsed)
        {
            try
            {
                dimmer.Dim(panel, turn, fade.DrawDimmed(panel.Frame, dimmer.GetFull(panel), elapsed));
            }
            catch (IOException fault) when (ContinueOnFault)
            {
                BeginFault(fault);
            }

            return fade.IsRunning(elapsed);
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
                cancellationToken.ThrowIfCancellationRequested();
                elapsed = ToWholeFrames(_time.GetElapsedTime(start));
            }
        }
    }

    private bool ShowFrame(Func<TimeSpan, bool> draw, TimeSpan elapsed)
    {
        bool hasMore = true;
        try
        {
            hasMore = draw(elapsed);
        }
        catch (ChipIOException fault) when (ContinueOnFault)
        {
            // The callback changed a setting of the panel. Any other IOException from it may be about a file or a network.
            BeginFault(fault);
        }

        bool isSent = TrySend(static panel => panel.Flush());
        if (RefreshInterval != Timeout.InfiniteTimeSpan && _time.GetElapsedTime(_lastRefresh) >= RefreshInterval)
        {
            isSent &= TrySend(static panel => panel.Refresh());
            _lastRefresh = _time.GetTimestamp();
        }

        if (isSent && _fault is not null)
        {
            _fault = null;
            FaultEnded?.Invoke(this, EventArgs.Empty);
        }

        return hasMore;
    }

    private bool TrySend(Action<IPanel> send)
    {
        try
        {
            send(_panel);
            return true;
        }
        catch (IOException fault) when (ContinueOnFault)
        {
            BeginFault(fault);
            return false;
        }
    }

    private void BeginFault(IOException fault)
    {
        bool isNew = _fault is null;
        _fault = fault;
        if (isNew)
        {
            FaultBegan?.Invoke(this, fault);
        }
    }

    /// <summary>Timers fire a little early or late, which would show as a stutter in scrolling text.</summary>
    private TimeSpan ToWholeFrames(TimeSpan time) => TimeSpan.FromTicks((long)Math.Round(time / FrameInterval) * FrameInterval.Ticks);
}
