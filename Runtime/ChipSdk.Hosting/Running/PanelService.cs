using System.Diagnostics.Metrics;
using ChipSdk.Descriptions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting;

/// <summary>Dims, draws and flushes a panel from the host's start to its stop, whatever fails on the way.</summary>
internal sealed class PanelService<TPanel>(
    HostedPanel<TPanel> hosted, Action<TPanel, TimeSpan> draw, IMeterFactory meters, ILogger log, TimeProvider time) : BackgroundService
    where TPanel : IDescribedPanel
{
    private readonly string _name = TPanel.Description.Name;
    private readonly HostSettings _settings = hosted.Settings;
    private readonly FrameHost _frameHost = hosted.Panel.Frame.Host!;
    private readonly Animator _animator = new(hosted.Panel, time)
    {
        ContinueOnFault = true,
        FrameInterval = hosted.Settings.FrameInterval,
        RefreshInterval = hosted.Settings.RefreshInterval,
    };

    private readonly TaskCompletionSource _firstFrame = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public PanelMonitor Monitor { get; } = new(hosted.Settings, log, meters, time);

    /// <summary>Ends once the first frame is sent, so that a host that has started has its picture and its health.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        if (_settings.Wiring is null)
        {
            log.StartedWithoutWiring(_name, _settings.Section);
        }
        else
        {
            log.Started(_name, _settings.IsSimulated ? "the simulator" : "real chips", _settings.Wiring);
        }

        await base.StartAsync(cancellationToken);
        await Task.WhenAny(_firstFrame.Task, ExecuteTask!).WaitAsync(cancellationToken);
    }

    /// <summary>A host whose start failed is disposed without a stop. The run gets a moment to end before the ports close.</summary>
    public override void Dispose()
    {
        base.Dispose();
        Task.WaitAny([ExecuteTask ?? Task.CompletedTask], TimeSpan.FromSeconds(1));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            Task run = _animator.RunAsync(DrawFrame, stoppingToken);
            _firstFrame.SetResult();
            await run;
        }
        catch (OperationCanceledException) when (stoppingToken.IsCancellationRequested)
        {
            Finish();
        }
        finally
        {
            Monitor.Stop();
        }
    }

    private bool DrawFrame(TimeSpan elapsed)
    {
        if (hosted.Display.FollowSchedule() is int scheduled)
        {
            log.Dimmed(_name, scheduled);
        }

        IOException? busFailure = _animator.Fault;
        Exception? drawingFailure = null;
        _frameHost.ShowsAlert = false;
        try
        {
            hosted.Display.AnnounceChange();
            draw(hosted.Panel, elapsed);
        }
        catch (ChipIOException failure)
        {
            busFailure = failure;
        }
        catch (Exception failure)
        {
            drawingFailure = failure;
        }

        int brightness = hosted.Display.Show(_frameHost.ShowsAlert);
        Monitor.Bus.Report(busFailure);
        Monitor.Drawing.Report(drawingFailure);
        Monitor.CountFrame(elapsed, brightness);
        return true;
    }

    private void Finish()
    {
        // A second try repairs what a glitch did to the first.
        IOException? failure = _settings.BlankOnStop && TryBlank() is not null ? TryBlank() : null;
        if (failure is null)
        {
            log.Stopped(_name, _settings.BlankOnStop ? "blank" : "lit");
        }
        else
        {
            log.NotBlanked(_name, PanelLog.Describe(failure));
        }
    }

    private IOException? TryBlank()
    {
        try
        {
            hosted.Display.Blank();
            return null;
        }
        catch (IOException failure)
        {
            return failure;
        }
    }
}
