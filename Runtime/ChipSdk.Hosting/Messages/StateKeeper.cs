using ChipSdk.Signs;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting;

/// <summary>Decides when a sign's file is written. For an SD card's sake, that is at most once a second, and only after a change.</summary>
internal sealed class StateKeeper : IHostedService, IDisposable
{
    private static readonly TimeSpan s_interval = TimeSpan.FromSeconds(1);

    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly FaultTracker _writing;
    private readonly StateFile? _file;
    private ITimer? _timer;
    private long _version = -1;
    private HashSet<(Message Message, int TurnsLeft)> _kept = [];
    private DisplayState _display;
    private DateTimeOffset _clockOrigin;
    private bool _isDue;

    /// <summary>Restores the sign at once, so that its first frame is right and what the program adds is newer.</summary>
    public StateKeeper(HostedSign sign, string? path, TimeProvider time, ILogger logger)
    {
        (Sign, _time) = (sign, time);
        _writing = new FaultTracker(time) { Began = error => logger.NotSaved(error.Message), Ended = _ => logger.SavedAgain() };
        _file = path is null ? null : new StateFile(path, sign, time, logger);
        bool isWhole = _file?.Restore() ?? true;
        _ = HasChanged();

        // A damaged file has been moved aside, and a start that fails later would leave none.
        _isDue = !isWhole;
        if (_isDue)
        {
            Save();
        }
    }

    public HostedSign Sign { get; }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            _timer = _file is null ? null : _time.CreateTimer(_ => SaveIfChanged(), null, s_interval, Timeout.InfiniteTimeSpan);
        }

        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        SaveIfChanged();
        return Task.CompletedTask;
    }

    /// <summary>Also saves what was changed while the host's other services stopped.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            SaveIfChanged();
            _timer?.Dispose();
            _timer = null;
        }
    }

    private void SaveIfChanged()
    {
        lock (_gate)
        {
            if (_timer is null)
            {
                return;
            }

            _isDue |= HasChanged();
            if (_isDue)
            {
                Save();
            }

            // The next second counts from now, however long the card took.
            _timer.Change(s_interval, Timeout.InfiniteTimeSpan);
        }
    }

    private void Save()
    {
        try
        {
            _file!.Save();
            _isDue = false;
            _writing.Report(null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _writing.Report(error);
        }
    }

    /// <summary>Tells whether what the file holds has changed since the last call. It allocates only if a playlist has.</summary>
    private bool HasChanged()
    {
        // The schedule matters to the file only as the end of a brightness that someone has set.
        DisplayState display = Sign.Display.State;
        bool hasChanged =
            (display.IsOn, display.Chosen) != (_display.IsOn, _display.Chosen) || (display.Chosen is not null && display != _display);
        _display = display;

        // A time server that sets the clock would otherwise cut the saved lifetimes short.
        DateTimeOffset origin = _time.GetUtcNow() - _time.GetElapsedTime(0);
        if ((origin - _clockOrigin).Duration() > TimeSpan.FromMinutes(1))
        {
            _clockOrigin = origin;
            hasChanged |= _kept.Count > 0;
        }

        long version = Sign.Messages.Version + Sign.Alerts.Version;
        if (version != _version)
        {
            _version = version;
            var kept = StateFile.KeptIn(Sign.Messages)
                .Concat(StateFile.KeptIn(Sign.Alerts))
                .Select(entry => (entry.Message, entry.TurnsLeft))
                .ToHashSet();
            hasChanged |= !kept.SetEquals(_kept);
            _kept = kept;
        }

        return hasChanged;
    }
}
