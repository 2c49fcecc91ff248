using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Simulation.Chips;

namespace ChipSdk.Tests.Simulation.Framings;

public class SerialFrameTests
{
    [Fact]
    public void TheDatasheetsWriteFrameFillsSuccessiveWordsD0First()
    {
        using var bench = new Bench(Ht1632C.Description);

        bench.Send("101 0010000 1000 0111");

        Assert.Equal([0x1, 0xE], bench.Chip.GetRam()[0x10..0x12]);
        Assert.Equal(["chip 0: write at 0x10: 1 E"], bench.Hardware.LogLines());
        Assert.Equal(18, bench.Hardware.WrClocks);
    }

    [Fact]
    public void ChainedCommandsReachOnlyTheSelectedChip()
    {
        using var bench = new Bench(Ht1632C.Description, Ht1632C.Description);

        bench.Send("100 000000010 101001110 000010010", 1);

        Assert.Equal(["chip 1: SysEn", "chip 1: PwmDuty(8)", "chip 1: BlinkOn"], bench.Hardware.LogLines());
        VirtualChip chip = bench.Hardware.Chips[1];
        Assert.Equal((true, false, 8), (chip.OscillatorOn, chip.DisplayOn, chip.Brightness));
        Assert.NotEqual(TimeSpan.Zero, chip.BlinkPeriod);
        Assert.Equal((false, 16, TimeSpan.Zero), (bench.Chip.OscillatorOn, bench.Chip.Brightness, bench.Chip.BlinkPeriod));
    }

    [Fact]
    public void ChipsOfDifferentKindsReadTheSameBitsEachInItsOwnWay()
    {
        using var bench = new Bench(Ht1632C.Description, Ht1621.Description);

        bench.Send("101 000011 0100 1", 0, 1);

        Assert.Equal(["chip 0: write at 0x06: 9", "chip 1: write at 0x03: 2"], bench.Hardware.LogLines());
    }

    [Fact]
    public void AWordTakesEffectAtItsLastBitThoughTheFrameNeverCloses()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send(Bench.Blank(64));
        bench.Select(true);

        bench.ClockOut("101 0000011 111");
        Assert.Equal(0, bench.Chip.GetRam()[3]);
        bench.ClockOut("1");
        Assert.Equal(0xF, bench.Chip.GetRam()[3]);
    }

    [Theory]
    [InlineData(false, 0b1100)]
    [InlineData(true, 0b1101)]
    public void AWordCutShortIsDroppedOrKept(bool keep, int expected)
    {
        using var bench = new Bench(options => new VirtualHardware([Ht1632C.Description], options with { KeepCutShortWords = keep }));
        bench.Send("101 0000101 0011");

        bench.Send("101 0000101 10");

        Assert.Equal(expected, bench.Chip.GetRam()[5]);
    }

    [Fact]
    public void AReadFrameGivesSuccessiveWordsD0First()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send("101 0100000 1000 0110");
        bench.Hardware.ClearHistory();

        bench.Select(true);
        bench.ClockOut("110 0100000");
        string bits = bench.ClockIn(8);
        bench.Select(false);

        Assert.Equal("10000110", bits);
        Assert.Equal(["chip 0: read at 0x20: 1 6"], bench.Hardware.LogLines());
        Assert.DoesNotContain(FindingKind.DataContention, bench.Hardware.FindingKinds());
        Assert.Equal(PinValue.High, bench.Hardware.Gpio.Read(VirtualPins.Data));
    }

    [Fact]
    public void ReadModifyWriteReadsAndWritesEachAddressInTurn()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Send("101 0000010 1000 0100");
        bench.Hardware.ClearHistory();

        bench.Select(true);
        bench.ClockOut("101 0000010");
        Assert.Equal("1000", bench.ClockIn(4));
        bench.ClockOut("0000");
        Assert.Equal("0100", bench.ClockIn(4));
        bench.ClockOut("0000");
        bench.Select(false);

        string[] expected = ["read at 0x02: 1", "write at 0x02: 0", "read at 0x03: 2", "write at 0x03: 0"];
        Assert.Equal(expected, bench.Hardware.Log.Select(entry => entry.Text));
        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void EightBitWordsCanGoHighestBitFirst()
    {
        using var bench = new Bench(InventedChips.SerialWithBytes);

        bench.Send("11 011 11000001");
        bench.Select(true);
        bench.ClockOut("100 011");
        string bits = bench.ClockIn(8);
        bench.Select(false);

        Assert.Equal("11000001", bits);
        Assert.Equal(["chip 0: write at 0x03: C1", "chip 0: read at 0x03: C1"], bench.Hardware.LogLines());
    }

    [Fact]
    public void AChipWithNoPowerCommandsIsAlwaysLit()
    {
        using var bench = new Bench(InventedChips.SerialWithBytes);

        bench.Send("11 000 00000000 00000100 00000000 00000000");

        Assert.Equal([(1, 2)], bench.Hardware.Picture.LitPixels());
        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void ALowLevelWalksDownTheShiftRegisterAndSelectsEachChipInTurn()
    {
        var options = new SimulatorOptions { Wiring = Wiring.ShiftRegister, TimeProvider = new TestClock(TestClock.SafeStep) };
        using var hardware = new VirtualHardware([Ht1632C.Description, Ht1632C.Description, Ht1632C.Description], options);
        OpenShiftRegisterPins(hardware);

        Bench.Pulse(hardware, VirtualPins.ShiftClock, VirtualPins.ShiftInput, "111 01");
        Bench.Pulse(hardware, VirtualPins.Wr, VirtualPins.Data, "100" + Bench.SysEn);
        Bench.Pulse(hardware, VirtualPins.ShiftClock, VirtualPins.ShiftInput, "1");
        Bench.Pulse(hardware, VirtualPins.Wr, VirtualPins.Data, "100" + Bench.LedOff);

        Assert.Equal(["chip 1: SysEn", "chip 2: LedOff"], hardware.LogLines());
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void TheShiftRegisterPowersUpWithSomeChipsSelected()
    {
        var options = new SimulatorOptions { Wiring = Wiring.ShiftRegister, TimeProvider = new TestClock(TestClock.SafeStep) };
        using var hardware = new VirtualHardware([.. Enumerable.Repeat(Ht1632C.Description, 32)], options);
        OpenShiftRegisterPins(hardware);

        Bench.Pulse(hardware, VirtualPins.Wr, VirtualPins.Data, "100" + Bench.SysEn);

        Assert.InRange(hardware.Chips.Count(chip => chip.OscillatorOn), 4, 28);
    }

    private static void OpenShiftRegisterPins(VirtualHardware hardware)
    {
        hardware.Gpio.OpenPin(VirtualPins.ShiftClock, PinMode.Output, PinValue.Low);
        foreach (int pin in (int[])[VirtualPins.ShiftInput, VirtualPins.Wr, VirtualPins.Data])
        {
            hardware.Gpio.OpenPin(pin, PinMode.Output, PinValue.High);
        }
    }
}
