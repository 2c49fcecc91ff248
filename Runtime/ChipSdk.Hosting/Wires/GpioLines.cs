using System.Device.Gpio;
using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>The GPIO pins of a wiring: the chips' selects, and any others that the wiring asks for. No pin may serve twice.</summary>
internal sealed class GpioLines
{
    private readonly SectionReader _section;
    private readonly Dictionary<int, string> _keyOfPin = [];
    private readonly string? _gpioChip;
    private readonly int _shiftOutputs;

    public GpioLines(SectionReader section, PanelDescription panel)
    {
        _section = section;
        _gpioChip = section.Text("GpioChip");
        int chips = panel.Chips.Length;
        if (section.Has("ShiftInput") || section.Has("ShiftClock"))
        {
            section.Require("A shift register needs ShiftInput and ShiftClock.", "ShiftInput", "ShiftClock");
            Pins = new SimulatorPins { ShiftInput = ReadPin("ShiftInput"), ShiftClock = ReadPin("ShiftClock") };
            _shiftOutputs = section.Number("ShiftOutputs", chips, ushort.MaxValue) ?? chips;
            return;
        }

        section.Require("Give a pin for each chip, or ShiftInput and ShiftClock for a shift register.", "Selects");
        int[]? selects = section.Numbers("Selects", 0, PanelWiring.HighestNumber);
        if (selects is not null && selects.Length != chips)
        {
            section.Report("Selects", $"must have one pin for each chip of {panel.Name}: {chips}, not {selects.Length}.");
        }

        Pins = new SimulatorPins { Selects = selects ?? [] };
        foreach (int pin in Pins.Selects)
        {
            Claim(pin, "Selects");
        }
    }

    /// <summary>The pins that select the chips.</summary>
    public SimulatorPins Pins { get; }

    public bool HasShiftRegister => _shiftOutputs > 0;

    public static bool AreIn(SectionReader section) => section.Has("Selects") || section.Has("ShiftInput") || section.Has("ShiftClock");

    public int? ReadPin(string key)
    {
        int? pin = _section.Number(key, 0, PanelWiring.HighestNumber);
        if (pin is int number)
        {
            Claim(number, key);
        }

        return pin;
    }

    /// <summary>Opens the GPIO chip, and has <paramref name="create"/> open a bus on its pins.</summary>
    public SerialBus OpenBus(OpenPorts ports, Func<GpioController, ChipSelect, SerialBus> create)
    {
        GpioController gpio = ports.Open("GpioChip", source => source.OpenGpio(_gpioChip));
        ChipSelect select = Pins is { ShiftInput: int input, ShiftClock: int clock }
            ? ChipSelect.ShiftRegister(input, clock, _shiftOutputs)
            : ChipSelect.Pins([.. Pins.Selects]);
        return ports.Open(string.Join(", ", _keyOfPin.Values.Distinct()), _ => create(gpio, select));
    }

    public override string ToString() => HasShiftRegister
        ? $"a shift register with its input on GPIO {Pins.ShiftInput} and its clock on GPIO {Pins.ShiftClock}"
        : $"selects on GPIO {string.Join(", ", Pins.Selects)}";

    private void Claim(int pin, string key)
    {
        if (!_keyOfPin.TryAdd(pin, key))
        {
            _section.Report(key, $"has pin {pin}, which {_section.PathOf(_keyOfPin[pin])} has already. Each line needs a pin of its own.");
        }
    }
}
