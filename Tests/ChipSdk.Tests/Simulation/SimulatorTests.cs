using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using Iot.Device.Ht1632;

namespace ChipSdk.Tests.Simulation;

public partial class SimulatorTests
{
    public static TheoryData<Wiring> Wirings => [.. Enum.GetValues<Wiring>()];

    [Fact]
    public void OnTheRealClockABusyMachineMakesNoFrameGoOutTwice()
    {
        using var hardware = new VirtualHardware([Ht1621.Description]);
        var chip = new Ht1621(hardware.Bus);
        hardware.Circuit.Journal.Logged += _ => Thread.Sleep(1);

        // The chip logs each command in the middle of the frame, which stalls it. The frame is an ID of 3 bits, and 9 for each command.
        chip.Send([Ht1621.Command.SysEn, Ht1621.Command.LcdOn]);

        Assert.Equal(3 + 9 + 9, hardware.WrClocks);
    }

    [Fact]
    public void ThePanelRefreshesByTheSimulatorsClock()
    {
        var clock = new TestClock();
        using var sim = Simulator.Start<Sure3208>(new SimulatorOptions { TimeProvider = clock });
        sim.Panel.Frame[1, 2] = Ink.On;
        sim.Panel.Flush();
        sim.Faults.BrownOut(0);

        clock.Advance(TimeSpan.FromSeconds(9));
        Assert.Empty(sim.Picture.LitPixels());

        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal([(1, 2)], sim.Picture.LitPixels());
    }

    [Theory]
    [MemberData(nameof(Wirings))]
    public void TheBusKeepsItsWaitsOnAClockThatStandsStill(Wiring wiring)
    {
        using var hardware = new VirtualHardware([Ht16D35A.Description], new SimulatorOptions { Wiring = wiring, TimeProvider = new TestClock() });
        var chip = new Ht16D35A(hardware.Bus);

        chip.Send(Ht16D35A.Command.SoftwareReset);
        chip.Send(Ht16D35A.Command.SoftwareReset);

        // The datasheet asks for 5 ms after a reset.
        Assert.InRange((hardware.Log[1].Time - hardware.Log[0].Time).TotalMilliseconds, 5, 5.1);
        Assert.Empty(hardware.Findings);
    }

    [Theory]
    [MemberData(nameof(Wirings))]
    public void APanelShowsWhatWasFlushedOnEveryWiringThoughWritesArePosted(Wiring wiring)
    {
        using var sim = Simulator.Start<Sure3216>(new SimulatorOptions { Wiring = wiring });
        sim.Faults.PostPinWrites();
        sim.Panel.Frame[1, 2] = Ink.Red;
        sim.Panel.Frame[31, 15] = Ink.Yellow;
        Assert.Empty(sim.Picture.LitPixels());

        sim.Panel.Flush();

        Assert.Equal([(1, 2), (31, 15)], sim.Picture.LitPixels());
        Assert.Equal((Ink.Red, Ink.Yellow), (sim.Picture[1, 2], sim.Picture[31, 15]));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void APanelChosenAtRunTimeStartsOnI2cAndStaysLitWhenDisposed()
    {
        Simulator<IPanel> sim = Simulator.Start(AdafruitMini8x8.Description);
        sim.Panel.Frame[0, 3] = Ink.On;
        sim.Panel.Flush();

        sim.Dispose();

        Assert.Equal([(0, 3)], sim.Picture.LitPixels());
        Assert.Empty(sim.Findings);
        Assert.Throws<ObjectDisposedException>(sim.Panel.Flush);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    public void AWallOf1024ChipsWorks(Wiring wiring)
    {
        using var sim = Simulator.Start<Wall>(new SimulatorOptions { Wiring = wiring });
        sim.Panel.Frame[4095, 63] = Ink.On;

        sim.Panel.Flush();

        Assert.Equal([(4095, 63)], sim.Picture.LitPixels());
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public async Task ThePictureCanBeReadWhileAnotherThreadRefreshes()
    {
        using var sim = Simulator.Start<Sure3208>(new SimulatorOptions { LogCapacity = 20 });
        sim.Panel.Frame[5, 5] = Ink.On;
        sim.Panel.Flush();

        // Each round lets one refresh and one look go at once, however the threads are scheduled.
        const int Rounds = 50;
        using var together = new Barrier(2);
        Task refreshing = Task.Run(() => InRounds(together, Rounds, sim.Panel.Refresh));
        InRounds(together, Rounds, () =>
        {
            Assert.Equal([(5, 5)], sim.Picture.LitPixels());
            Assert.InRange(sim.Log.Count, 1, 20);
            Assert.Empty(sim.Findings);
        });

        await refreshing;
    }

    [Theory]
    [InlineData(1000, false)]
    [InlineData(100, true)]
    public void ThePeersDriverRunsOnTheVirtualPinsAndIsTimed(int nanosecondsPerWrite, bool isTooFast)
    {
        var options = new SimulatorOptions { TimeProvider = new TestClock(step: nanosecondsPerWrite) };
        using var hardware = new VirtualHardware([Ht1632C.Description], options);
        var pins = new Ht1632PinMapping(VirtualPins.Select(0), VirtualPins.Wr, VirtualPins.Data);
        using var peer = new Iot.Device.Ht1632.Ht1632(pins, hardware.Gpio, shouldDispose: false);

        // The peer sends bit 3 of a word first, as D0.
        peer.WriteData(0, [0, 0, 0b1000, .. new byte[61]]);
        peer.PwmDuty = 8;
        peer.Enabled = true;
        peer.LedOn = true;

        Assert.Equal([(1, 0)], hardware.Picture.LitPixels());
        Assert.Contains("chip 0: PwmDuty(8)", hardware.LogLines());
        Assert.Equal(isTooFast, hardware.Findings.Any(finding => finding.Message.StartsWith("WR was low for only", StringComparison.Ordinal)));
    }

    [Fact]
    public void TurningAPinRoundAllocatesNothingEvenAfterACollection()
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Input);
        GC.Collect();

        long before = GC.GetAllocatedBytesForCurrentThread();
        bench.Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Output);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void HardwareThatCannotBeBuiltIsRefusedWithTheCause()
    {
        ChipDescription serial = Ht1632C.Description;
        ChipDescription i2c = Ht1635D.Description;

        AssertRefused("at least one chip", [], new());
        AssertRefused("all serial or all I2C", [serial, i2c], new());
        AssertRefused("Wiring is 9, but must be one of Gpio,", [serial], new() { Wiring = (Wiring)9 });
        AssertRefused("SpiClock is '0'", [serial], new() { Wiring = Wiring.Spi, SpiClock = 0 });
        AssertRefused("Chip 4 cannot have the I2C address 0x6B", [i2c, i2c, i2c, i2c, i2c], new());
        AssertRefused("from 0x68 to 0x6B", [i2c], new() { I2cAddresses = [0x70] });
        AssertRefused("I2cAddresses must have one address for each chip: 1, not 2", [i2c], new() { I2cAddresses = [0x68, 0x69] });
    }

    [Fact]
    public void APortThatTheWiringLacksSaysSo()
    {
        using var serial = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { WireRd = false });
        using var i2c = new VirtualHardware([Ht1635D.Description]);

        AssertThrows<InvalidOperationException>("has no SPI port", () => _ = serial.Spi);
        AssertThrows<InvalidOperationException>("Use I2cDevices", () => _ = i2c.Bus);
        AssertThrows<InvalidOperationException>("Set RecordWire", () => serial.WriteVcd(TextWriter.Null));
        AssertThrows<InvalidOperationException>("scans no keys", () => i2c.Chips[0].PressKey(0, 1));
        AssertThrows<ArgumentException>("is not wired", () => serial.Gpio.OpenPin(VirtualPins.Rd, PinMode.Output));
    }

    private static void InRounds(Barrier together, int rounds, Action work)
    {
        try
        {
            for (int round = 0; round < rounds; round++)
            {
                together.SignalAndWait();
                work();
            }
        }
        finally
        {
            together.RemoveParticipant();
        }
    }

    private static void AssertRefused(string cause, ChipDescription[] chips, SimulatorOptions options) =>
        AssertThrows<ArgumentException>(cause, () => new VirtualHardware(chips, options).Dispose());

    private static void AssertThrows<T>(string cause, Action action)
        where T : Exception => Assert.Contains(cause, Assert.ThrowsAny<T>(action).Message, StringComparison.Ordinal);

    [Panel(4096, 64)]
    [Tile<Sure3208>(0, 0, Across = 128, Down = 8)]
    internal sealed partial class Wall;
}
