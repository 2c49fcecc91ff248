using System.Device.Spi;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>Checks a wiring against the chips, and fills in its defaults.</summary>
internal sealed class WiringPlanner(PanelWiring plan, IReadOnlyList<ChipDescription> chips, Action<string, string> report)
{
    private readonly Dictionary<int, string> _propertyOfPin = [];

    /// <summary>Returns a copy with every default filled in. A report is a property's name, and the rest of a sentence about it.</summary>
    public static PanelWiring Plan(PanelWiring wiring, IReadOnlyList<ChipDescription> chips, Action<string, string> report)
    {
        PanelWiring plan = wiring with { };
        var planner = new WiringPlanner(plan, chips, report);
        bool isOnI2c = chips[0].Bus is I2cBusDescription;
        if (isOnI2c != (wiring.Bus == BusKind.I2c))
        {
            report(nameof(wiring.Bus), $"is '{wiring.Bus}', but must be {(isOnI2c ? "I2c" : "Gpio or Spi")}.");
            return wiring;
        }

        planner.PlanPins();
        planner.PlanSpi();
        planner.PlanI2c();
        return plan;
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
        bool isGpio = plan.Bus == BusKind.Gpio;
        bool shifts = plan.HasGpioSelects && plan.HasShiftRegister;
        const string ClockAndData = "A Gpio bus needs the pins of WR and DATA.";
        const string Register = "A shift register needs the pins of its input and its clock.";

        if (Uses(nameof(plan.Selects), plan.Selects, plan.HasGpioSelects && !shifts))
        {
            CheckCount(nameof(plan.Selects), plan.Selects ?? [], "one pin");
            foreach (int pin in plan.Selects ?? [])
            {
                Claim(nameof(plan.Selects), pin, isUsed: true);
            }
        }

        Claim(nameof(plan.ShiftInput), plan.ShiftInput, shifts, Register);
        Claim(nameof(plan.ShiftClock), plan.ShiftClock, shifts, Register);
        Claim(nameof(plan.Wr), plan.Wr, isGpio, ClockAndData);
        Claim(nameof(plan.Data), plan.Data, isGpio, ClockAndData);
        Claim(nameof(plan.Rd), plan.Rd, isGpio);
        Claim(nameof(plan.DataOut), plan.DataOut, isGpio);
        Uses(nameof(plan.GpioChip), plan.GpioChip, plan.HasGpioSelects);
        if (Uses(nameof(plan.ShiftOutputs), plan.ShiftOutputs, shifts))
        {
            CheckLeast(nameof(plan.ShiftOutputs), [plan.ShiftOutputs ??= chips.Count], chips.Count);
        }
    }

    private void PlanSpi()
    {
        bool isSpi = plan.Bus == BusKind.Spi;
        if (Uses(nameof(plan.SpiBus), plan.SpiBus, isSpi))
        {
            CheckLeast(nameof(plan.SpiBus), [plan.SpiBus ??= 0]);
        }

        if (Uses(nameof(plan.SpiClock), plan.SpiClock, isSpi))
        {
            CheckLeast(nameof(plan.SpiClock), [plan.SpiClock ??= chips.Min(FastestSpiClock)], 1);
        }

        if (Uses(nameof(plan.SpiMode), plan.SpiMode, isSpi)
            && (plan.SpiMode ??= SpiMode.Mode0) is not (SpiMode.Mode0 or SpiMode.Mode3))
        {
            report(nameof(plan.SpiMode), $"is '{(int)plan.SpiMode}', but must be 0 or 3.");
        }

        if (Uses(nameof(plan.SpiSelects), plan.SpiSelects, isSpi))
        {
            // Linux reaches a port only through one of its selects, even when GPIO pins select the chips.
            int needed = plan.HasGpioSelects ? 1 : chips.Count;
            IReadOnlyList<int> selects = plan.SpiSelects ??= [.. Enumerable.Range(0, needed)];
            CheckLeast(nameof(plan.SpiSelects), selects);
            if (selects.Count != needed || selects.Distinct().Count() != needed)
            {
                report(nameof(plan.SpiSelects), plan.HasGpioSelects
                    ? "must have one select, since GPIO pins select the chips."
                    : $"must have a different select for each chip, {needed} in all.");
            }
        }
    }

    private void PlanI2c()
    {
        bool isI2c = plan.Bus == BusKind.I2c;
        Uses(nameof(plan.I2cAddresses), plan.I2cAddresses, isI2c);
        if (!Uses(nameof(plan.I2cBus), plan.I2cBus, isI2c))
        {
            return;
        }

        IReadOnlyList<int> buses = plan.I2cBus ?? [1];
        IReadOnlyList<int>? given = plan.I2cAddresses;
        CheckLeast(nameof(plan.I2cBus), buses);
        plan.I2cBus = buses = buses is [int only] ? [.. Enumerable.Repeat(only, chips.Count)] : buses;
        if (!CheckCount(nameof(plan.I2cBus), buses, "one bus for all the chips, or one")
            || (given is not null && !CheckCount(nameof(plan.I2cAddresses), given, "one address")))
        {
            return;
        }

        int[] addresses = new int[chips.Count];
        foreach (IGrouping<int, int> bus in Enumerable.Range(0, chips.Count).GroupBy(chip => buses[chip]))
        {
            try
            {
                int[]? wanted = given is null ? null : [.. bus.Select(chip => given[chip])];
                foreach ((int chip, int address) in bus.Zip(I2cAddressPlan.ForChips([.. bus.Select(chip => chips[chip])], wanted)))
                {
                    addresses[chip] = address;
                }
            }
            catch (ArgumentException error)
            {
                report(nameof(plan.I2cAddresses), $"does not suit I2C bus {bus.Key}. {error.Message}");
            }
        }

        plan.I2cAddresses = addresses;
    }

    /// <summary>Reports a value that would be ignored, and returns <paramref name="isUsed"/>.</summary>
    private bool Uses(string property, object? value, bool isUsed)
    {
        if (!isUsed && value is not null)
        {
            report(property, $"has no use in this {plan.Bus} wiring.");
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
                string other = plan.NameOf(_propertyOfPin[number]);
                report(property, $"has pin {pin}, which {other} has already. Each line needs a pin of its own.");
            }
        }
        else if (whyNeeded is not null)
        {
            report(property, $"is missing. {whyNeeded}");
        }
    }

    private void CheckLeast(string property, IReadOnlyList<int> numbers, int least = 0)
    {
        if (numbers.Any(number => number < least))
        {
            report(property, $"is '{string.Join(',', numbers)}', but must be {least} or more.");
        }
    }

    private bool CheckCount(string property, IReadOnlyList<int> numbers, string what)
    {
        if (numbers.Count != chips.Count)
        {
            report(property, $"must have {what} for each chip: {chips.Count}, not {numbers.Count}.");
        }

        return numbers.Count == chips.Count;
    }
}
