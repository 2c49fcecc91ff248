using System.Device.Spi;

namespace ChipSdk.Simulation;

/// <summary>The host's side of a virtual serial bus: its pins, its SPI port, and the real bus class on them.</summary>
internal sealed class SerialPorts : IDisposable
{
    private readonly SimulatorOptions _options;
    private readonly SimulatorPins _pins;
    private readonly LiveSerialBus _wires;
    private readonly int _chips;

    // Opened only when asked for, so that another library's driver can have the pins.
    private readonly Lazy<SerialBus> _bus;

    public SerialPorts(LiveSerialBus wires, SimulatorOptions options)
    {
        _options = options;
        _chips = wires.Circuit.Chips.Length;
        _wires = wires;
        _pins = wires.Pins.Numbers;
        SpiDevices = options.Wiring switch
        {
            Wiring.Spi => [.. Enumerable.Range(0, _chips).Select(chip => new VirtualSpiDevice(wires, options, chip))],
            _ when options.UsesSpi => [new VirtualSpiDevice(wires, options, ownSelect: null)],
            _ => [],
        };
        _bus = new Lazy<SerialBus>(WirePins());
    }

    public IReadOnlyList<SpiDevice> SpiDevices { get; }

    public SpiDevice Spi => SpiDevices.Count > 0
        ? SpiDevices[0]
        : throw new InvalidOperationException($"Wiring.{_options.Wiring} has no SPI port. Choose a wiring with one in SimulatorOptions.");

    public SerialBus Bus => _bus.Value;

    public void Dispose()
    {
        if (_bus.IsValueCreated)
        {
            _bus.Value.Dispose();
        }

        foreach (SpiDevice device in SpiDevices)
        {
            device.Dispose();
        }
    }

    /// <summary>Gives each of the host's lines its pin, and returns how to open a bus on them.</summary>
    private Func<SerialBus> WirePins()
    {
        if (_options.Wiring == Wiring.Spi)
        {
            return () => new SpiBus(SpiDevices) { Clock = _wires.HostClock };
        }

        ChipSelect select = WireSelects();
        if (_options.UsesSpi)
        {
            return () => new SpiBus(Spi, _wires.Gpio, select) { ReadsBack = true, Clock = _wires.HostClock };
        }

        int wr = Wire(_pins.Wr, BusLine.Wr);
        int data = Wire(_pins.Data, BusLine.Data);
        int? rd = _options.WiresRd ? Wire(_pins.Rd, BusLine.Rd) : null;
        int? dataOut = _wires.Has(BusLine.DataOut) ? Wire(_pins.DataOut, BusLine.DataOut) : null;
        return () => new GpioBus(_wires.Gpio, wr, data, select, rd) { DataOut = dataOut, ReadsBack = true, Clock = _wires.HostClock };
    }

    private ChipSelect WireSelects()
    {
        if (_options.UsesShiftRegister)
        {
            return ChipSelect.ShiftRegister(Wire(_pins.ShiftInput, BusLine.ShiftInput), Wire(_pins.ShiftClock, BusLine.ShiftClock), _chips);
        }

        if (_pins.Selects?.Count != _chips)
        {
            throw new ArgumentException($"SimulatorOptions.Pins.Selects needs one pin for each chip: {_chips}, not {_pins.Selects?.Count ?? 0}.");
        }

        return ChipSelect.Pins([.. _pins.Selects.Select((pin, chip) => _wires.Pins.Wire(pin, _wires.LineOf(BusLine.Select, chip), $"Selects[{chip}]"))]);
    }

    private int Wire(int? pin, BusLine line) => _wires.Pins.Wire(pin, _wires.LineOf(line), line.ToString());
}
