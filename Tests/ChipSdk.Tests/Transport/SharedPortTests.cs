using System.Device.Gpio;
using System.Device.Spi;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Panels;
using Iot.Device.Mcp23xxx;

namespace ChipSdk.Tests.Transport;

/// <summary>Ports that have other buses on them, or a device of the user's own.</summary>
public sealed class SharedPortTests
{
    private readonly TestClock _time = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ABusWaitsWhileAnotherOnItsSpiPortHasAChipSelected(bool hasGpioSelect)
    {
        using var spi = new WatchedSpi();
        using var gpio = new GpioController(new RecordingPins());
        using var firstBus = new SpiBus(spi, gpio, ChipSelect.Pins(10));
        using SpiBus secondBus = hasGpioSelect ? new SpiBus(spi, gpio, ChipSelect.Pins(11)) : new SpiBus([spi]);
        using var first = new Sure3208(firstBus);
        using var second = new Sure3208(secondBus);
        var intruder = new Intruder(second.Refresh);
        spi.Writing = intruder.TryToGetIn;

        first.Refresh();

        intruder.AssertWaitedItsTurn();
    }

    [Fact]
    public void TheKernelsDevicesHaveOneLockForEachPort()
    {
        // Such a device opens its file only at its first transfer.
        static object GateOf(int port, int select)
        {
            using var spi = SpiDevice.Create(new SpiConnectionSettings(port, select));
            using var bus = new SpiBus(spi);
            return bus.Gate;
        }

        if (OperatingSystem.IsLinux())
        {
            Assert.Same(GateOf(port: 0, select: 0), GateOf(port: 0, select: 1));
            Assert.NotSame(GateOf(port: 0, select: 0), GateOf(port: 1, select: 0));
        }
    }

    [Fact]
    public void ABusWaitsWhileAnotherOnItsGpioExpanderSends()
    {
        using var i2c = new WatchedI2c();
        using var gpio = new GpioController(new Mcp23017(i2c));
        using var firstBus = new GpioBus(gpio, wr: 0, data: 1, ChipSelect.Pins(2));
        using var secondBus = new GpioBus(gpio, wr: 3, data: 4, ChipSelect.Pins(5));
        using var first = new Sure3208(firstBus);
        using var second = new Sure3208(secondBus);
        var intruder = new Intruder(second.Refresh);
        i2c.Writing = intruder.TryToGetIn;

        first.Refresh();

        intruder.AssertWaitedItsTurn();
    }

    [Fact]
    public void WithGpioSelectsAProgramThatFlushesGetsEveryRefreshInsideItsFlushes()
    {
        using Simulator<Chain3> sim = StartWithGpioSelects();
        sim.Faults.BrownOut(chip: 1);

        for (int second = 1; second <= 60; second += 4)
        {
            long before = sim.Transfers;
            _time.Advance(TimeSpan.FromSeconds(4));
            Assert.Equal(before, sim.Transfers);
            sim.Panel.Flush();
        }

        sim.AssertShowsItsFrame();
        Assert.Empty(sim.Findings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(9)]
    public void WithGpioSelectsAStillPictureComesBackWithinTenSecondsOfTheLastFlush(int secondOfLastFlush)
    {
        using Simulator<Chain3> sim = StartWithGpioSelects();
        _time.Advance(TimeSpan.FromSeconds(secondOfLastFlush));
        sim.Panel.Flush();
        sim.Faults.BrownOut(chip: 1);

        _time.Advance(TimeSpan.FromSeconds(10));

        sim.AssertShowsItsFrame();
    }

    [Fact]
    public void TurningRefreshesOffDropsOneThatWaitsForAFlush()
    {
        using Simulator<Chain3> sim = StartWithGpioSelects();
        _time.Advance(TimeSpan.FromSeconds(6));
        long before = sim.Transfers;

        sim.Panel.RefreshInterval = Timeout.InfiniteTimeSpan;
        sim.Panel.Flush();

        Assert.Equal(before, sim.Transfers);
    }

    private Simulator<Chain3> StartWithGpioSelects()
    {
        Simulator<Chain3> sim = Simulator.Start<Chain3>(new SimulatorOptions { Wiring = Wiring.SpiWithGpioSelects });
        sim.Panel.TimeProvider = _time;
        sim.Panel.Frame.DrawText(0, 0, "On all three boards");
        sim.Panel.Flush();
        return sim;
    }

    private sealed class WatchedSpi : FakeSpi
    {
        public Action? Writing { get; set; }

        public override void Write(ReadOnlySpan<byte> buffer) => Writing?.Invoke();
    }

    private sealed class WatchedI2c() : FakeI2c(0x20)
    {
        public Action? Writing { get; set; }

        public override void Write(ReadOnlySpan<byte> buffer) => Writing?.Invoke();

        public override void Read(Span<byte> buffer) => buffer.Clear();
    }
}
