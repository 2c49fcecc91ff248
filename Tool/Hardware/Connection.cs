using System.Device.I2c;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;

namespace ChipSdk.Tool.Hardware;

/// <summary>An open bus, real or virtual, on which panels can be started.</summary>
internal sealed class Connection : IDisposable
{
    private readonly Stack<IDisposable> _opened = new();

    public SerialBus? Bus { get; set; }

    public I2cDevice[] Devices { get; set; } = [];

    /// <summary>The virtual chips; null if the chips are real.</summary>
    public VirtualHardware? Simulation { get; private set; }

    public static Connection ToSimulated(PanelDescription board)
    {
        var connection = new Connection();
        VirtualHardware hardware = connection.Keep(new VirtualHardware(board, new SimulatorOptions { LogCapacity = 0 }));
        connection.Simulation = hardware;
        connection.Devices = [.. hardware.I2cDevices];
        connection.Bus = hardware.I2cDevices.Count == 0 ? hardware.Bus : null;
        return connection;
    }

    public IPanel Start(PanelDescription panel, int? brightness)
    {
        IPanel started = Bus is null ? panel.CreateOnI2c!(Devices) : panel.CreateOnSerialBus!(Bus, 0);
        if (brightness is not null && started is IDimmablePanel dimmable)
        {
            dimmable.Brightness = brightness.Value;
        }

        return started;
    }

    /// <summary>Takes over something that must be closed with the connection.</summary>
    public T Keep<T>(T opened)
        where T : IDisposable
    {
        _opened.Push(opened);
        return opened;
    }

    public void Dispose()
    {
        while (_opened.TryPop(out IDisposable? opened))
        {
            opened.Dispose();
        }
    }
}
