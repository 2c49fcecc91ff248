using ChipSdk.Simulation;

namespace ChipSdk.Tool.Hardware;

/// <summary>An open bus, real or virtual, on which panels can be started.</summary>
internal sealed class Connection(PanelConnection ports, VirtualHardware? simulation = null) : IDisposable
{
    /// <summary>The virtual chips; null if the chips are real.</summary>
    public VirtualHardware? Simulation => simulation;

    public static Connection ToSimulated(PanelDescription board)
    {
        var hardware = new VirtualHardware(board, new SimulatorOptions { LogCapacity = 0, TimeProvider = new StillTime() });
        return new Connection(hardware.Connection, hardware);
    }

    public IPanel Start(PanelDescription panel, int? brightness)
    {
        IPanel started = ports.Start(panel);
        if (brightness is not null && started is IDimmablePanel dimmable)
        {
            dimmable.Brightness = brightness.Value;
        }

        return started;
    }

    public void Dispose()
    {
        ports.Dispose();
        simulation?.Dispose();
    }

    /// <summary>On the real clock, a busy computer would stretch a pulse past a chip's limit.</summary>
    private sealed class StillTime : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
