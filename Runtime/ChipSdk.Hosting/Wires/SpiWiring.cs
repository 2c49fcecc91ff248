using System.Device.Spi;
using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>Chips on an SPI port, selected by the port itself or through GPIO pins.</summary>
internal sealed class SpiWiring : PanelWiring
{
    private readonly PanelDescription _panel;
    private readonly GpioLines? _lines;
    private readonly int _bus;
    private readonly int[] _selects;
    private readonly int _clock;
    private readonly SpiMode _mode;

    public SpiWiring(SectionReader section, PanelDescription panel)
    {
        _panel = panel;
        _lines = GpioLines.AreIn(section) ? new GpioLines(section, panel) : null;
        _bus = section.Number("SpiBus", 0, HighestNumber) ?? 0;
        _mode = section.Choice("SpiMode", "0", "3") == "3" ? SpiMode.Mode3 : SpiMode.Mode0;
        _clock = section.Number("SpiClock", 1, int.MaxValue) ?? SpiClockPlan.ForChips(panel.Chips.Select(setup => setup.Chip));

        // Linux reaches a port only through one of its selects, even when GPIO pins select the chips.
        int needed = _lines is null ? panel.Chips.Length : 1;
        _selects = section.Numbers("SpiSelects", 0, HighestNumber) ?? [.. Enumerable.Range(0, needed)];
        if (_selects.Length != needed || _selects.Distinct().Count() != needed)
        {
            string expected = _lines is null ? $"a different select for each chip of {panel.Name}, {needed} in all" : "one select, since GPIO pins select the chips";
            section.Report("SpiSelects", $"must have {expected}.");
        }
    }

    public override SimulatorOptions ToSimulatorOptions() => new()
    {
        Wiring = _lines switch
        {
            null => Wiring.Spi,
            { HasShiftRegister: true } => Wiring.SpiWithShiftRegister,
            _ => Wiring.SpiWithGpioSelects,
        },
        Pins = _lines?.Pins,
        SpiClock = _clock,
        SpiMode = _mode,
    };

    public override IPanel Start(OpenPorts ports)
    {
        SpiDevice[] devices = [.. _selects.Select((select, index) => OpenDevice(ports, select, index))];
        SerialBus bus = _lines is null
            ? ports.Open("SpiSelects", _ => new SpiBus(devices))
            : _lines.OpenBus(ports, (gpio, select) => new SpiBus(devices[0], gpio, select));
        return ports.StartPanel("SpiClock", () => _panel.CreateOnSerialBus!(bus, 0));
    }

    public override string ToString() => $"SPI bus {_bus} at {_clock} Hz and {_lines?.ToString() ?? $"its own selects {string.Join(", ", _selects)}"}";

    private SpiDevice OpenDevice(OpenPorts ports, int select, int index)
    {
        var settings = new SpiConnectionSettings(_bus, select) { ClockFrequency = _clock, Mode = _mode };
        return ports.Open("SpiBus, SpiSelects", source => source.OpenSpi(settings, index));
    }
}
