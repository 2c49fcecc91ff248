using System.Device.Spi;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>Checks a wiring against the chips, and fills in its defaults.</summary>
internal sealed class WiringPlanner
{
    private readonly PanelWiring _wiring;
    private readonly IReadOnlyList<ChipDescription> _chips;
    private readonly Action<string, string> _report;
    private readonly Dictionary<int, string> _propertyOfPin = [];

    private WiringPlanner(PanelWiring wiring, IReadOnlyList<ChipDescription> chips, Action<string, string> report) =>
        (_wiring, _chips, _report) = (wiring, chips, report);

    /// <summary>Returns a copy with every default filled in.</summary>
    /// <param name="wiring">What the user gave.</param>
    /// <param name="chips">The chips in bus order.</param>
    /// <param name="report">Gets each wrong property's name, and the rest of a sentence that begins with it.</param>
    public static PanelWiring Plan(PanelWiring wiring, IReadOnlyList<ChipDescription> chips, Action<string, string> report)
    {
        var planner = new WiringPlanner(wiring with { }, chips, report);
        bool isOnI2c = chips[0].Bus is I2cBusDescription;
        if (isOnI2c != (wiring.Bus == BusKind.I2c) || !Enum.IsDefined(wiring.Bus))
        {
            report(nameof(wiring.Bus), $"is '{wiring.Bus}', but must be {(isOnI2c ? "I2c" : "Gpio or Spi")}.");
            return wiring;
        }

        planner.PlanPins();
        planner.PlanSpi();
        planner.PlanI2c();
        return planner._wiring;
    }

    /// <summary>The fastest clock, in hertz, at which a port that never pauses keeps every timing limit of a chip.</summary>
    private static int FastestSpiClock(ChipDescription chip)
    {
        const long NanosecondsPerSecond = 1_000_000_000;
        var wires = (ISelectWires)chip.Bus;
        SerialTiming timing = wires.Timing;
        long period = wires.ReadPath == ReadPath.ReadClock ? 0 : Math.Max(timing.ByteGap, 2L * Math.Max(timing.ReadPulse, timing.ReadPause));
        return (int)Math.Clamp(NanosecondsPerSecond / Math.Max(period, 1), 1, timing.MaxSpiClock);
    }

    private void PlanPins()
    {
        bool isGpio = _wiring.Bus == BusKind.Gpio;
        bool shifts = _wiring.HasGpioSelects && _wiring.HasShiftRegister;
        const string ClockAndData = "A Gpio bus needs the pins of WR and DATA.";
        const string Register = "A shift register needs the pins of its input and its clock.";

        if (Uses(nameof(_wiring.Selects), _wiring.Selects, _wiring.HasGpioSelects && !shifts))
        {
            CheckCount(nameof(_wiring.Selects), _wiring.Selects ?? [], "one pin");
            foreach (int pin in _wiring.Selects ?? [])
            {
                Claim(nameof(_wiring.Selects), pin, isUsed: true);
            }
        }

        Claim(nameof(_wiring.ShiftInput), _wiring.ShiftInput, shifts, Register);
        Claim(nameof(_wiring.ShiftClock), _wiring.ShiftClock, shifts, Register);
        Claim(nameof(_wiring.Wr), _wiring.Wr, isGpio, ClockAndData);
        Claim(nameof(_wiring.Data), _wiring.Data, isGpio, ClockAndData);
        Claim(nameof(_wiring.Rd), _wiring.Rd, isGpio);
        Claim(nameof(_wiring.DataOut), _wiring.DataOut, isGpio);
        Uses(nameof(_wiring.GpioChip), _wiring.GpioChip, _wiring.HasGpioSelects);
        if (Uses(nameof(_wiring.ShiftOutputs), _wiring.ShiftOutputs, shifts))
        {
            CheckLeast(nameof(_wiring.ShiftOutputs), [_wiring.ShiftOutputs ??= _chips.Count], _chips.Count);
        }
    }

    private void PlanSpi()
    {
        bool isSpi = _wiring.Bus == BusKind.Spi;
        if (Uses(nameof(_wiring.SpiBus), _wiring.SpiBus, isSpi))
        {
            CheckLeast(nameof(_wiring.SpiBus), [_wiring.SpiBus ??= 0]);
        }

        if (Uses(nameof(_wiring.SpiClock), _wiring.SpiClock, isSpi))
        {
            CheckLeast(nameof(_wiring.SpiClock), [_wiring.SpiClock ??= _chips.Min(FastestSpiClock)], 1);
        }

        if (Uses(nameof(_wiring.SpiMode), _wiring.SpiMode, isSpi)
            && (_wiring.SpiMode ??= SpiMode.Mode0) is not (SpiMode.Mode0 or SpiMode.Mode3))
        {
            _report(nameof(_wiring.SpiMode), $"is '{(int)_wiring.SpiMode}', but must be 0 or 3.");
        }

        if (Uses(nameof(_wiring.SpiSelects), _wiring.SpiSelects, isSpi))
        {
            // Linux reaches a port only through one of its selects, even when GPIO pins select the chips.
            int needed = _wiring.HasGpioSelects ? 1 : _chips.Count;
            IReadOnlyList<int> selects = _wiring.SpiSelects ??= [.. Enumerable.Range(0, needed)];
            CheckLeast(nameof(_wiring.SpiSelects), selects);
            if (selects.Count != needed || selects.Distinct().Count() != needed)
            {
                _report(nameof(_wiring.SpiSelects), _wiring.HasGpioSelects
                    ? "must have one select, since GPIO pins select the chips."
                    : $"must have a different select for each chip, {needed} in all.");
            }
        }
    }

    private void PlanI2c()
    {
        bool isI2c = _wiring.Bus == BusKind.I2c;
        Uses(nameof(_wiring.I2cAddresses), _wiring.I2cAddresses, isI2c);
        if (!Uses(nameof(_wiring.I2cBus), _wiring.I2cBus, isI2c))
        {
            return;
        }

        IReadOnlyList<int> buses = _wiring.I2cBus ?? [1];
        IReadOnlyList<int>? given = _wiring.I2cAddresses;
        CheckLeast(nameof(_wiring.I2cBus), buses);
        _wiring.I2cBus = buses = buses is [int only] ? [.. Enumerable.Repeat(only, _chips.Count)] : buses;
        if (!CheckCount(nameof(_wiring.I2cBus), buses, "one bus for all the chips, or one")
            || (given is not null && !CheckCount(nameof(_wiring.I2cAddresses), given, "one address")))
        {
            return;
        }

        int[] addresses = new int[_chips.Count];
        foreach (IGrouping<int, int> bus in Enumerable.Range(0, _chips.Count).GroupBy(chip => buses[chip]))
        {
            try
            {
                int[]? wanted = given is null ? null : [.. bus.Select(chip => given[chip])];
                foreach ((int chip, int address) in bus.Zip(I2cAddressPlan.ForChips([.. bus.Select(chip => _chips[chip])], wanted)))
                {
                    addresses[chip] = address;
                }
            }
            catch (ArgumentException error)
            {
                _report(nameof(_wiring.I2cAddresses), $"does not suit I2C bus {bus.Key}. {error.Message}");
            }
        }

        _wiring.I2cAddresses = addresses;
    }

    /// <summary>Reports a value that would be ignored, and returns <paramref name="isUsed"/>.</summary>
    private bool Uses(string property, object? value, bool isUsed)
    {
        if (!isUsed && value is not null)
        {
            _report(property, $"has no use in this {_wiring.Bus} wiring.");
        }

        return isUsed;
    }

    private void Claim(string property, int? pin, bool isUsed, string? whyNeeded = null)
    {
        if (!Uses(property, pin, isUsed))
        {
            return;
        }

        if (pin is int number)
        {
            CheckLeast(property, [number]);
            if (!_propertyOfPin.TryAdd(number, property))
            {
                string other = _wiring.NameOf(_propertyOfPin[number]);
                _report(property, $"has pin {pin}, which {other} has already. Each line needs a pin of its own.");
            }
        }
        else if (whyNeeded is not null)
        {
            _report(property, $"is missing. {whyNeeded}");
        }
    }

    private void CheckLeast(string property, IReadOnlyList<int> numbers, int least = 0)
    {
        if (numbers.Any(number => number < least))
        {
            _report(property, $"is '{string.Join(',', numbers)}', but must be {least} or more.");
        }
    }

    private bool CheckCount(string property, IReadOnlyList<int> numbers, string what)
    {
        if (numbers.Count != _chips.Count)
        {
            _report(property, $"must have {what} for each chip: {_chips.Count}, not {numbers.Count}.");
        }

        return numbers.Count == _chips.Count;
    }
}
