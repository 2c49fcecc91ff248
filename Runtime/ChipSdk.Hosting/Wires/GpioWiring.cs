using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>Chips whose clock, data and selects are all on GPIO pins.</summary>
internal sealed class GpioWiring : PanelWiring
{
    private readonly PanelDescription _panel;
    private readonly GpioLines _lines;
    private readonly int _wr;
    private readonly int _data;
    private readonly int? _rd;
    private readonly int? _dataOut;

    public GpioWiring(SectionReader section, PanelDescription panel)
    {
        section.Require("A Gpio bus needs the pins of WR and DATA.", "Wr", "Data");
        _panel = panel;
        _lines = new GpioLines(section, panel);
        _wr = _lines.ReadPin("Wr").GetValueOrDefault();
        _data = _lines.ReadPin("Data").GetValueOrDefault();
        _rd = _lines.ReadPin("Rd");
        _dataOut = _lines.ReadPin("DataOut");
    }

    public override SimulatorOptions ToSimulatorOptions() => new()
    {
        Wiring = _lines.HasShiftRegister ? Wiring.ShiftRegister : Wiring.Gpio,
        Pins = _lines.Pins with { Wr = _wr, Data = _data, Rd = _rd, DataOut = _dataOut },
    };

    public override IPanel Start(OpenPorts ports)
    {
        SerialBus bus = _lines.OpenBus(ports, (gpio, select) => new GpioBus(gpio, _wr, _data, select, _rd) { DataOut = _dataOut });
        return ports.StartPanel("Bus", () => _panel.CreateOnSerialBus!(bus, 0));
    }

    public override string ToString() => $"WR on GPIO {_wr}, DATA on GPIO {_data} and {_lines}";
}
