using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Chips;

/// <summary>The waits of chips that take command bytes.</summary>
public class WaitFindingTests
{
    [Theory]
    [InlineData(2000, null)]
    [InlineData(1999, "A byte followed the one before it after only 1.999 µs, but the chip needs 2 µs.")]
    public void TheGapBetweenBytesIsHeldToTheNanosecond(int gap, string? message)
    {
        using var bench = new Bench(Ht16D35A.Description);
        bench.Select(true);
        bench.ClockOut("0011 0100");

        bench.Set(VirtualPins.Wr, false, after: 1000);
        bench.Set(VirtualPins.Wr, true, after: gap - 1000);

        Assert.Equal(message, bench.Hardware.Findings.SingleOrDefault()?.Message);
    }

    [Theory]
    [InlineData(Wiring.Spi, false)]
    [InlineData(Wiring.SpiWithGpioSelects, true)]
    public void APortOnItsOwnSelectCannotPauseAndIsNotHeldToTheGap(Wiring wiring, bool isFinding)
    {
        var options = new SimulatorOptions { Wiring = wiring, SpiClock = 600_000, TimeProvider = new TestClock(TestClock.SafeStep) };
        using var hardware = new VirtualHardware([Ht16D35A.Description], options);
        if (wiring != Wiring.Spi)
        {
            hardware.Gpio.OpenPin(VirtualPins.Select(0), PinMode.Output, PinValue.Low);
        }

        hardware.Spi.Write([0x35, 0x02]);

        Assert.True(hardware.Chips[0].OscillatorOn);
        Assert.Equal(isFinding ? [FindingKind.Timing] : [], hardware.FindingKinds());
    }

    [Theory]
    [InlineData(2000, 1000, null)]
    [InlineData(1999, 1000, "The answer to a read was clocked only 1.999 µs after the request, but the chip needs 2 µs.")]
    [InlineData(2000, 999, "WR was low for only 999 ns, but the chip needs 1 µs.")]
    public void AReadPausesAfterItsRequest(int pause, int pulse, string? message)
    {
        using var bench = new Bench(Ht16515.Description);
        bench.Select(true);
        bench.ClockOut("0100 0010");

        bench.Set(VirtualPins.Wr, false, after: pause);
        bench.Set(VirtualPins.Wr, true, after: pulse);

        Assert.Equal(message, bench.Hardware.Findings.SingleOrDefault()?.Message);
    }

    [Theory]
    [InlineData(400, null)]
    [InlineData(399, "WR was low for only 399 ns, but the chip needs 400 ns.")]
    public void AnAnswerNeedsASlowerClockThanAWrite(int pulse, string? message)
    {
        using var bench = new Bench(Ht16D35A.Description);
        bench.Select(true);
        bench.ClockOut("0111 0000");
        bench.Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Input);

        bench.Set(VirtualPins.Wr, false);
        bench.Set(VirtualPins.Wr, true, after: pulse);

        Assert.Equal(message, bench.Hardware.Findings.SingleOrDefault()?.Message);
    }

    [Theory]
    [InlineData(5_000_000, null)]
    [InlineData(4_999_000, "Traffic came only 4.999 ms after SoftwareReset, but the chip needs 5 ms.")]
    public void ACommandsWaitRunsToTheNextFramesFirstEdge(int wait, string? message)
    {
        using var bench = new Bench(Ht16D35A.Description);
        bench.Send("1100 1100");
        bench.Select(true);

        bench.Set(VirtualPins.Wr, false, after: wait - (2 * TestClock.SafeStep));

        Assert.Equal(message, bench.Hardware.Findings.SingleOrDefault()?.Message);
    }

    [Theory]
    [InlineData(5_000_000, false)]
    [InlineData(4_000_000, true)]
    public void TheWaitHoldsOnI2cForThatChipAlone(int step, bool isFinding)
    {
        var clock = new TestClock(step: 0);
        using var hardware = new VirtualHardware([Ht16D35B.Description, Ht16D35B.Description], new SimulatorOptions { TimeProvider = clock });
        hardware.I2cDevices[0].WriteByte(0xCC);
        hardware.I2cDevices[1].Write([0x35, 0x02]);

        clock.Step = step;
        hardware.I2cDevices[0].Write([0x35, 0x02]);

        Assert.Equal(isFinding ? [0] : [], hardware.Findings.Select(finding => finding.Chip ?? -1));
    }

    [Fact]
    public void InACaptureAWaitThatIsShortIsANote()
    {
        var capture = new FakeAnalyser(new Replay([Ht16D35A.Description], new ReplayOptions()), step: 800);

        capture.SerialFrame("1100 1100");
        capture.SerialFrame("0011 0101 0000 0010");

        Assert.Equal(["chip 0: SoftwareReset", "chip 0: SystemMode(DisplayOff)"], capture.Log);
        Assert.Collection(
            capture.Replay.Notes,
            note => Assert.StartsWith("Traffic followed SoftwareReset sooner than the 5 ms", note, StringComparison.Ordinal),
            note => Assert.StartsWith("Bytes followed each other without the gap of 2 µs", note, StringComparison.Ordinal));
    }
}
