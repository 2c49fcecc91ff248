using ChipSdk.Simulation;

namespace ChipSdk.Tool.Hardware;

/// <summary>An open bus, real or virtual, on which panels can be started.</summary>
internal sealed class Connection(PanelConnection ports, VirtualHardware? simulation = null) : IDisposable
{
    public SerialBus? Bus => ports.Bus;

    /// <summary>The virtual chips; null if the chips are real.</summary>
    public VirtualHardware? Simulation => simulation;

    public static Connection ToSimulated(PanelDescription board)
    {
        // On the real clock, a bus would wait out every pulse on its pins. An I2C transfer waits for nothing.
        bool hasPins = board.CreateOnSerialBus is not null;
        TimeProvider time = hasPins ? new SimulatedTime() : TimeProvider.System;
        var hardware = new VirtualHardware(board, new SimulatorOptions { LogCapacity = 0, TimeProvider = time });
        PanelWiring plan = hasPins
            ? new() { Wr = VirtualPins.Wr, Data = VirtualPins.Data, Selects = [.. Enumerable.Range(0, board.Chips.Length).Select(VirtualPins.Select)] }
            : new() { Bus = BusKind.I2c, I2cBus = [.. board.Chips.Select(_ => 0)], I2cAddresses = [.. board.Chips.Select(_ => 0x70)] };
        var ports = new Ports
        {
            OpenGpio = _ => hardware.Gpio,
            OpenSpi = (_, index) => hardware.SpiDevices[index],
            OpenI2c = (_, index) => hardware.I2cDevices[index],
            Clock = new BusClock(time),
        };
        return new Connection(new PanelConnection(plan, ports), hardware);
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
}
