using System.Device.I2c;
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

        // On the real clock, a bus would wait out every pulse on its pins. An I2C transfer waits for nothing.
        bool hasPins = board.CreateOnSerialBus is not null;
        TimeProvider time = hasPins ? new SimulatedTime() : TimeProvider.System;
        VirtualHardware hardware = connection.Keep(new VirtualHardware(board, new SimulatorOptions { LogCapacity = 0, TimeProvider = time }));
        connection.Simulation = hardware;
        connection.Devices = [.. hardware.I2cDevices];
        if (hasPins)
        {
            ChipSelect selects = ChipSelect.Pins([.. Enumerable.Range(0, board.Chips.Length).Select(VirtualPins.Select)]);
            connection.Bus = connection.Keep(new GpioBus(hardware.Gpio, VirtualPins.Wr, VirtualPins.Data, selects) { Clock = new BusClock(time) });
        }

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
