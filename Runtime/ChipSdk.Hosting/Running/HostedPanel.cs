using ChipSdk.Descriptions;
using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>A panel that a host runs. <c>AddPanel</c> makes it a service, which the host's other services can ask for.</summary>
/// <typeparam name="TPanel">The panel's class.</typeparam>
public sealed class HostedPanel<TPanel> : IDisposable, IHostedPanel
    where TPanel : IDescribedPanel
{
    private readonly PanelConnection? _connection;

    internal HostedPanel(HostSettings settings, Ports ports, TimeProvider time)
    {
        Settings = settings;
        try
        {
            if (settings.IsSimulated)
            {
                // A log of the traffic would allocate for each frame.
                var simulator = Simulation.Simulator.Start<TPanel>(new SimulatorOptions { Plan = settings.Wiring, LogCapacity = 0 });
                (Simulator, Panel) = (simulator, simulator.Panel);
            }
            else
            {
                _connection = new PanelConnection(settings.Wiring!, ports);
                Panel = (TPanel)TolerantPanel.Start(() => _connection.Start(settings.Panel));
            }
        }
        catch (Exception error) when (error is IOException or ArgumentException or InvalidOperationException)
        {
            Dispose();
            string advice = settings.IsSimulated ? "" : $" To run without hardware, set {settings.Section}:Simulate to true.";
            throw new PanelStartException($"The panel of the section {settings.Section} cannot start. {error.Message}{advice}", error);
        }

        TimeZoneInfo zone = settings.TimeZone ?? time.LocalTimeZone;
        Panel.Frame.Host = new FrameHost(time, zone);
        Display = new DisplayControl(Panel, settings.Dimming, time, zone);
    }

    /// <summary>The panel. Any thread may change its settings or read its keys; draw only in what you gave to <c>AddPanel</c>.</summary>
    public TPanel Panel { get; }

    /// <summary>The virtual chips, with their picture and their faults; null if the chips are real.</summary>
    public VirtualHardware? Simulator { get; }

    /// <summary>Whether the display is on, and how bright.</summary>
    public DisplayControl Display { get; }

    internal HostSettings Settings { get; }

    IPanel IHostedPanel.Panel => Panel;

    /// <summary>Closes the panel and its ports. The host calls this.</summary>
    public void Dispose()
    {
        // There is no panel if its start failed.
        Panel?.Dispose();
        _connection?.Dispose();
        Simulator?.Dispose();
    }
}
