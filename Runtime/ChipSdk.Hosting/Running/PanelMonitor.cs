using System.Diagnostics.Metrics;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting;

/// <summary>Hears how each frame went, and tells the log, the metrics and the health check.</summary>
internal sealed class PanelMonitor : IHealthCheck
{
    private static readonly TimeSpan s_longestSilence = TimeSpan.FromSeconds(10);

    private readonly HostSettings _settings;
    private readonly TimeProvider _time;
    private readonly KeyValuePair<string, object?> _panelTag;
    private readonly Counter<long> _frames;
    private readonly Counter<long> _droppedFrames;
    private readonly Counter<long> _faults;
    private TimeSpan _lastElapsed;
    private long _lastFrameAt;
    private volatile bool _isRunning;
    private volatile int _brightness;

    public PanelMonitor(HostSettings settings, ILogger log, IMeterFactory meters, TimeProvider time)
    {
        _settings = settings;
        _time = time;
        string panel = settings.Panel.Name;
        _panelTag = new("panel", panel);
        Bus = Track(
            "bus", fault => log.BusFaultBegan(panel, PanelLog.Describe(fault)), lasted => log.BusFaultEnded(panel, lasted.TotalSeconds));
        Drawing = Track(
            "drawing", fault => log.DrawingFaultBegan(fault, panel), lasted => log.DrawingFaultEnded(panel, lasted.TotalSeconds));

        Meter meter = meters.Create("ChipSdk.Hosting");
        _frames = meter.CreateCounter<long>("chipsdk.panel.frames", "{frame}", "The frames that were drawn.");
        _droppedFrames = meter.CreateCounter<long>(
            "chipsdk.panel.dropped_frames", "{frame}", "The frames that were left out because the one before was late.");
        _faults = meter.CreateCounter<long>("chipsdk.panel.faults", "{fault}", "The faults that have begun.");
        meter.CreateObservableGauge(
            "chipsdk.panel.faulted", () => Measure(Fault is null ? 0 : 1), null, "1 during a fault, and otherwise 0.");
        meter.CreateObservableGauge(
            "chipsdk.panel.brightness", () => Measure(_brightness), null, "The brightness in sixteenths; 0 while the display is off.");
    }

    public FaultTracker Bus { get; }

    public FaultTracker Drawing { get; }

    private Exception? Fault => Bus.Current ?? Drawing.Current;

    public void CountFrame(TimeSpan elapsed, int brightness)
    {
        long dropped = ((elapsed - _lastElapsed).Ticks / _settings.FrameInterval.Ticks) - 1;
        if (dropped > 0)
        {
            _droppedFrames.Add(dropped, _panelTag);
        }

        _frames.Add(1, _panelTag);
        _lastElapsed = elapsed;
        _brightness = brightness;
        Volatile.Write(ref _lastFrameAt, _time.GetTimestamp());
        _isRunning = true;
    }

    public void Stop() => _isRunning = false;

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(Check());

    private HealthCheckResult Check()
    {
        string panel = _settings.Panel.Name;
        if (!_isRunning)
        {
            return HealthCheckResult.Unhealthy($"{panel} is not running.");
        }

        if (_time.GetElapsedTime(Volatile.Read(ref _lastFrameAt)) > s_longestSilence)
        {
            return HealthCheckResult.Unhealthy($"{panel} has drawn no frame for over {s_longestSilence.TotalSeconds} seconds.");
        }

        return Fault is Exception fault
            ? HealthCheckResult.Degraded($"{panel} has a fault. {PanelLog.Describe(fault)}")
            : HealthCheckResult.Healthy($"{panel} is running.");
    }

    private FaultTracker Track(string kind, Action<Exception> began, Action<TimeSpan> ended) => new(_time)
    {
        // A loose wire must not fill the log.
        SettlingTime = TimeSpan.FromSeconds(1),
        Began = fault =>
        {
            _faults.Add(1, _panelTag, new KeyValuePair<string, object?>("kind", kind));
            began(fault);
        },
        Ended = ended,
    };

    private Measurement<int> Measure(int value) => new(value, _panelTag);
}
