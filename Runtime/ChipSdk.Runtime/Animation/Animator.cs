using System.Runtime.ExceptionServices;

namespace ChipSdk;

/// <summary>
/// Draws and flushes a panel at a steady rate. Run one thing at a time on it. A run goes on through a bus fault:
/// chips that answer keep moving, and the others rejoin when they can.
/// </summary>
public sealed class Animator
{
    private readonly IPanel _panel;
    private readonly PanelDriver? _driver;
    private readonly TimeProvider _time;
    private readonly FaultTracker _faults;

    /// <summary>Creates an animator for a panel.</summary>
    /// <param name="panel">The panel to draw on. The animator does not dispose it.</param>
    /// <param name="timeProvider">The clock, which then times the panel's refreshes too; or null for the system's.</param>
    public Animator(IPanel panel, TimeProvider? timeProvider = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        _panel = panel;
        _driver = PanelDriver.Of(panel);
        _driver?.TimeProvider = timeProvider ?? _driver.TimeProvider;
        _time = timeProvider ?? TimeProvider.System;
        _faults = new FaultTracker(_time)
        {
            Began = fault => FaultBegan?.Invoke(this, (IOException)fault),
            Ended = _ => FaultEnded?.Invoke(this, EventArgs.Empty),
        };
    }

    /// <summary>Is raised on the drawing thread at the first frame that meets a bus fault.</summary>
    public event EventHandler<IOException>? FaultBegan;

    /// <summary>Is raised on the drawing thread at the first frame that gets through after <see cref="FaultBegan"/>.</summary>
    public event EventHandler? FaultEnded;

    /// <summary>Whether a run goes on even when no chip has answered for five seconds. By default it then ends with the fault.</summary>
    public bool ContinueOnFault { get; init; }

    /// <summary>The latest failure, from <see cref="FaultBegan"/> until <see cref="FaultEnded"/>, or null. Any thread may read it.</summary>
    public IOException? Fault => (IOException?)_faults.Current;

    /// <summary>The time from one frame to the next, from 1 ms to a day. The default is 20 ms. A late frame is dropped.</summary>
    public TimeSpan FrameInterval
    {
        get;
        init => field = Check.Interval(value, nameof(FrameInterval));
    } = TimeSpan.FromMilliseconds(20);

    /// <summary>The panel's own <see cref="Descriptions.IDescribedPanel.RefreshInterval"/>.</summary>
    public TimeSpan RefreshInterval
    {
        get => _driver?.RefreshInterval ?? Timeout.InfiniteTimeSpan;
        init => _driver?.RefreshInterval = value;
    }

    /// <summary>Plays an animation on the whole panel, to its end.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. The last frame stays lit.</exception>
    /// <exception cref="IOException">No chip has answered for five seconds, and <see cref="ContinueOnFault"/> is false.</exception>
    /// <exception cref="InvalidOperationException">The panel has no matrix.</exception>
    public Task PlayAsync(IAnimation animation, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(animation);
        Frame frame = _panel.Frame;
        if (frame.Width == 0)
        {
            throw new InvalidOperationException(
                $"{_panel.GetType().Name} has no matrix, so a {animation.GetType().Name} would show nothing. "
                + "To scroll text through digits, pass the Draw of a DigitMarquee to RunAsync.");
        }

        if (animation is Transition fade && fade.PrefersDimming(frame)
            && _panel is IDimmablePanel { Brightness: > 1 } && _driver is not null)
        {
            return DimAsync(fade, _driver, cancellationToken);
        }

        return RunAsync(elapsed => animation.Draw(frame, elapsed), cancellationToken);
    }

    /// <summary>Calls <paramref name="draw"/> and flushes, at once and then for each frame, until it returns false.</summary>
    /// <param name="draw">Draws the moment that it is given, which is the time since the start in whole frame intervals.</param>
    /// <param name="cancellationToken">Stops the loop.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled. The last frame stays lit.</exception>
    /// <exception cref="IOException">No chip has answered for five seconds, and <see cref="ContinueOnFault"/> is false.</exception>
    public Task RunAsync(Func<TimeSpan, bool> draw, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(draw);
        var silence = new FaultTracker(_time);
        bool hasMore = true;

        // What failed before this run is none of its business.
        _driver?.Faults.Take();
        return FrameLoop.RunAsync(FrameInterval, _time, ShowFrame, cancellationToken);

        bool ShowFrame(TimeSpan elapsed)
        {
            IOException? fault = DrawAndFlush(draw, elapsed, ref hasMore);
            bool isNew = fault is not null && Fault is null;
            bool isSilent = fault is not null && (_driver?.IsSilent ?? true);
            _faults.Report(fault);
            silence.Report(isSilent ? fault : null);
            if (silence.IsLasting && !ContinueOnFault)
            {
                ExceptionDispatchInfo.Throw(fault!);
            }

            // A last picture that failed is sent again, so that a short run cannot end well with nothing shown.
            return hasMore || (!ContinueOnFault && (isNew || isSilent));
        }
    }

    private async Task DimAsync(Transition fade, PanelDriver driver, CancellationToken cancellationToken)
    {
        object run = new();
        try
        {
            await RunAsync(DrawAndDim, cancellationToken);
        }
        finally
        {
            driver.EndFade(run);
        }

        bool DrawAndDim(TimeSpan elapsed)
        {
            int full = driver.Brightness;
            driver.Fade(run, (double)fade.DrawDimmed(driver.Frame, full, elapsed) / full);
            return fade.IsRunning(elapsed);
        }
    }

    private IOException? DrawAndFlush(Func<TimeSpan, bool> draw, TimeSpan elapsed, ref bool hasMore)
    {
        IOException? fault = null;
        using DeferredFaults.Scope? deferral = _driver?.Faults.Defer();
        try
        {
            hasMore = hasMore && draw(elapsed);
        }
        catch (ChipIOException error) when (ContinueOnFault)
        {
            // The callback read a chip, or used another panel. Any other IOException may be about a file or a network.
            fault = error;
        }

        try
        {
            _panel.Flush();
        }
        catch (IOException error)
        {
            fault = error;
        }

        // The keys may be polled less often than frames are drawn, and their fault lasts in between.
        return _driver?.Faults.Take() ?? fault ?? _driver?.Keys.Fault;
    }
}
