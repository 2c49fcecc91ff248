using System.Device.Gpio;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation;

/// <summary>Virtual hardware whose pins a test moves by itself, with bits spelled as in the datasheets.</summary>
internal sealed class Bench : IDisposable
{
    public const string SysDis = " 000000000";
    public const string SysEn = " 000000010";
    public const string LedOff = " 000000100";
    public const string LedOn = " 000000110";

    public Bench(params ChipDescription[] chips)
        : this(options => new VirtualHardware(chips, options))
    {
    }

    public Bench(PanelDescription panel)
        : this(options => new VirtualHardware(panel, options))
    {
    }

    /// <param name="build">Builds the hardware from options that hold the bench's clock.</param>
    public Bench(Func<SimulatorOptions, VirtualHardware> build)
    {
        Hardware = build(new SimulatorOptions { TimeProvider = Clock });
        int[] selects = [.. Enumerable.Range(0, Hardware.Chips.Count).Select(VirtualPins.Select)];
        foreach (int pin in (int[])[.. selects, VirtualPins.Wr, VirtualPins.Data, VirtualPins.Rd])
        {
            Hardware.Gpio.OpenPin(pin, PinMode.Output, PinValue.High);
        }
    }

    public TestClock Clock { get; } = new(TestClock.SafeStep);

    public VirtualHardware Hardware { get; }

    public VirtualChip Chip => Hardware.Chips[0];

    /// <summary>Returns a frame that writes 0 to the first words of a chip with 7 address bits and 4-bit words.</summary>
    public static string Blank(int words) => "101 0000000" + new string('0', 4 * words);

    /// <summary>Clocks bits out on any two pins that are open, whichever chips are selected.</summary>
    public static void Pulse(VirtualHardware hardware, int clock, int data, string bits)
    {
        foreach (char bit in bits.Where(bit => bit != ' '))
        {
            hardware.Gpio.Write(clock, PinValue.Low);
            hardware.Gpio.Write(data, bit == '1');
            hardware.Gpio.Write(clock, PinValue.High);
        }
    }

    /// <summary>Sends one frame to the given chips, or to chip 0.</summary>
    public void Send(string bits, params int[] chips)
    {
        Select(true, chips);
        ClockOut(bits);
        Select(false, chips);
    }

    public void Select(bool isSelected, params int[] chips)
    {
        foreach (int chip in chips.DefaultIfEmpty())
        {
            Set(VirtualPins.Select(chip), !isSelected);
        }
    }

    public void ClockOut(string bits)
    {
        foreach (char bit in bits.Where(bit => bit != ' '))
        {
            Set(VirtualPins.Wr, false);
            Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Output);
            Set(VirtualPins.Data, bit == '1');
            Set(VirtualPins.Wr, true);
        }
    }

    public string ClockIn(int count)
    {
        Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Input);
        char[] bits = new char[count];
        for (int index = 0; index < count; index++)
        {
            Set(VirtualPins.Rd, false);
            Set(VirtualPins.Rd, true);
            bits[index] = Hardware.Gpio.Read(VirtualPins.Data) == PinValue.High ? '1' : '0';
        }

        return new string(bits);
    }

    /// <summary>Reads bits from a chip that has no RD, and so answers to WR.</summary>
    public string ClockInOnWr(int count, int pin)
    {
        char[] bits = new char[count];
        for (int index = 0; index < count; index++)
        {
            Set(VirtualPins.Wr, false);
            Set(VirtualPins.Wr, true);
            bits[index] = Hardware.Gpio.Read(pin) == PinValue.High ? '1' : '0';
        }

        return new string(bits);
    }

    /// <summary>Writes a pin, the given time after the write before.</summary>
    public void Set(int pin, bool high, long after = TestClock.SafeStep)
    {
        Clock.Step = after;
        Hardware.Gpio.Write(pin, high);
        Clock.Step = TestClock.SafeStep;
    }

    public void Dispose() => Hardware.Dispose();
}
