using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires.Faults;

public class FaultInjectionTests
{
    [Fact]
    public void ABrownOutResetsOneChipAndLosesItsOpenFrame()
    {
        using var bench = new Bench(Ht1632C.Description, Ht1632C.Description);
        bench.Send(Bench.Blank(64), 0, 1);
        bench.Select(true, 0, 1);
        bench.ClockOut("100" + Bench.SysEn + Bench.LedOn + " 101000000");

        bench.Hardware.Faults.BrownOut(0);
        bench.ClockOut("101000010");

        VirtualChip neighbour = bench.Hardware.Chips[1];
        Assert.Equal((false, false, 16, 1), (bench.Chip.OscillatorOn, bench.Chip.DisplayOn, bench.Chip.Brightness, bench.Chip.TimesWentDark));
        Assert.NotEqual(new byte[64], bench.Chip.GetRam());
        Assert.Equal((true, 2, 0), (neighbour.IsLit, neighbour.Brightness, neighbour.TimesWentDark));
        Assert.Equal(new byte[64], neighbour.GetRam());
    }

    [Theory]
    [InlineData(BusLine.Wr, true)]
    [InlineData(BusLine.Data, true)]
    [InlineData(BusLine.Data, false)]
    [InlineData(BusLine.Select, true)]
    public void NothingGetsThroughAStuckLineUntilItIsFreed(BusLine line, bool high)
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Hardware.Faults.Stick(line, high);

        bench.Send("100" + Bench.SysEn);
        Assert.False(bench.Chip.OscillatorOn);

        bench.Hardware.Faults.Clear();
        bench.Send("100" + Bench.SysEn);
        Assert.True(bench.Chip.OscillatorOn);
    }

    [Theory]
    [InlineData(FaultMoment.Before, 0)]
    [InlineData(FaultMoment.After, 1)]
    public void TheNthPinWriteThrowsBeforeOrAfterItsEdge(FaultMoment moment, int clocks)
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Hardware.Faults.FailPinWrite(2, moment);

        bench.Set(VirtualPins.Wr, false);
        Assert.True(bench.Hardware.Faults.IsFailurePending);
        Assert.Throws<IOException>(() => bench.Set(VirtualPins.Wr, true));
        bench.Set(VirtualPins.Data, false);

        Assert.False(bench.Hardware.Faults.IsFailurePending);
        Assert.Equal((3, clocks), (bench.Hardware.PinWrites, bench.Hardware.WrClocks));
    }

    [Theory]
    [InlineData(FaultMoment.Before, 16)]
    [InlineData(FaultMoment.After, 2)]
    public void TransfersInARowThrowTheGivenException(FaultMoment moment, int brightness)
    {
        using var hardware = new VirtualHardware([Ht1635D.Description]);
        hardware.Faults.FailTransfer(1, moment, times: 2, new TimeoutException());

        Assert.Throws<TimeoutException>(() => hardware.I2cDevices[0].Write([0xC0, 0x00]));
        Assert.Throws<TimeoutException>(() => hardware.I2cDevices[0].Write([0xC0, 0x01]));
        hardware.I2cDevices[0].Write([0x82, 0x02]);

        Assert.Equal((brightness, true, 3), (hardware.Chips[0].Brightness, hardware.Chips[0].OscillatorOn, hardware.Transfers));
    }

    [Fact]
    public void AnSpiTransferCanThrowToo()
    {
        using var hardware = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { Wiring = Wiring.Spi });
        hardware.Faults.FailTransfer();

        Assert.Throws<IOException>(() => hardware.Spi.Write([0b100_00000, 0b0010_0000]));

        Assert.False(hardware.Chips[0].OscillatorOn);
    }

    [Fact]
    public void AMissingAcknowledgeNamesErrno121AndSparesTheOtherChips()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description, Ht16K33.Description]);
        hardware.Faults.DropAcknowledge(1);

        hardware.I2cDevices[0].WriteByte(0x21);
        IOException error = Assert.Throws<IOException>(() => hardware.I2cDevices[1].WriteByte(0x21));

        Assert.Contains("errno 121", error.Message, StringComparison.Ordinal);
        Assert.Equal([true, false], hardware.Chips.Select(chip => chip.OscillatorOn));
        Assert.Contains("0x71", hardware.OnlyFinding(FindingKind.NoAcknowledge).Message, StringComparison.Ordinal);

        hardware.Faults.Clear();
        hardware.I2cDevices[1].WriteByte(0x21);
        Assert.True(hardware.Chips[1].OscillatorOn);
    }

    [Theory]
    [InlineData(BusLine.Sda, false, "errno 110")]
    [InlineData(BusLine.Scl, true, "errno 121")]
    public void AStuckI2cLineFailsEveryTransfer(BusLine line, bool high, string errno)
    {
        using var hardware = new VirtualHardware([Ht16K33.Description]);
        hardware.Faults.Stick(line, high);

        Assert.Contains(errno, Assert.Throws<IOException>(() => hardware.I2cDevices[0].WriteByte(0x21)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.Spi)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    [InlineData(Wiring.SpiWithShiftRegister)]
    public void AChipThatIsDeadFromTheStartStaysDarkUntilItHasPowerAndARefresh(Wiring wiring)
    {
        using var hardware = new VirtualHardware(Sure3216.Description, new SimulatorOptions { Wiring = wiring });
        hardware.Faults.CutPower(0);
        using var panel = new Sure3216(hardware.Bus);
        panel.Frame[0, 0] = panel.Frame[31, 15] = Ink.Red;

        panel.Flush();
        Assert.Equal([(31, 15)], hardware.Picture.LitPixels());
        Assert.Equal(["power cut"], hardware.Log.Where(entry => entry.Chip == 0).Select(entry => entry.Text));

        hardware.Faults.RestorePower(0);
        Assert.False(hardware.Chips[0].IsLit);
        panel.Refresh();
        Assert.Equal([(0, 0), (31, 15)], hardware.Picture.LitPixels());
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void ADeadI2cChipDoesNotAnswerAndComesBackAsFromPowerOn()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description]);
        hardware.I2cDevices[0].WriteByte(0x21);

        hardware.Faults.CutPower(0);
        hardware.Faults.BrownOut(0);
        Assert.Contains("errno 121", Assert.Throws<IOException>(() => hardware.I2cDevices[0].WriteByte(0x21)).Message, StringComparison.Ordinal);

        hardware.Faults.Clear();
        Assert.False(hardware.Chips[0].OscillatorOn);
        hardware.I2cDevices[0].WriteByte(0x21);
        Assert.True(hardware.Chips[0].OscillatorOn);
    }

    [Fact]
    public void APostedWriteLandsWhenAPinIsRead()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Set(VirtualPins.Wr, false);
        bench.Hardware.Faults.PostPinWrites();

        bench.Set(VirtualPins.Wr, true);
        Assert.Equal(0, bench.Hardware.WrClocks);

        Assert.Equal(PinValue.High, bench.Hardware.Gpio.Read(VirtualPins.Wr));
        Assert.Equal(1, bench.Hardware.WrClocks);
    }

    [Theory]
    [InlineData(1, 6)]
    [InlineData(3, 2)]
    [InlineData(4, 0)]
    public void APulseWithinOneBunchOfPostedWritesIsLost(int depth, int clocks)
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Hardware.Faults.PostPinWrites(depth);

        for (int write = 0; write < 12; write++)
        {
            bench.Set(VirtualPins.Wr, write % 2 == 1);
        }

        Assert.Equal(clocks, bench.Hardware.WrClocks);
    }

    [Fact]
    public void ACorruptedWordIsWhatTheHostReads()
    {
        using var hardware = new VirtualHardware([Ht1632C.Description]);
        var chip = new Ht1632C(hardware.Bus);
        chip.Write(4, [1, 2]);
        byte[] words = new byte[2];

        hardware.Faults.CorruptRam(chip: 0, address: 5, word: 9);
        chip.Read(4, words);

        Assert.Equal([1, 9], words);
    }

    [Fact]
    public void ALineThatTheBusLacksIsRefusedWithThoseThatItHas()
    {
        using var hardware = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { WireRd = false });

        ArgumentException error = Assert.Throws<ArgumentOutOfRangeException>(() => hardware.Faults.Stick(BusLine.Rd, PinValue.Low));

        Assert.StartsWith("line is Rd, but must be a line of this bus: Wr, Data, Select.", error.Message, StringComparison.Ordinal);
    }
}
