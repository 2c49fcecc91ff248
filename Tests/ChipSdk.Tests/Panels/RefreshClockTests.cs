using System.Runtime.CompilerServices;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Panels;

public sealed class RefreshClockTests : IDisposable
{
    private static readonly TimeSpan s_interval = TimeSpan.FromSeconds(10);

    private readonly TestClock _time = new();
    private readonly RecordingPins _pins = new();

    public void Dispose() => _pins.Dispose();

    [Fact]
    public void AStillPictureComesBackAfterTenSecondsAndNoNeighbourBlinks()
    {
        using var sim = Simulator.Start<Chain3>();
        sim.Panel.TimeProvider = _time;
        sim.Panel.Frame.DrawText(0, 0, "On all three boards");
        sim.Panel.Flush();
        sim.Faults.BrownOut(chip: 1);

        _time.Advance(s_interval - TimeSpan.FromMilliseconds(1));
        Assert.False(sim.Chips[1].IsLit);
        _time.Advance(TimeSpan.FromMilliseconds(1));

        sim.AssertShowsItsFrame();
        Assert.Equal([0, 1, 0], sim.Chips.Select(chip => chip.TimesWentDark));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public async Task TheSystemsClockRefreshesFromAnotherThread()
    {
        using var sim = Simulator.Start<Sure3208>();
        sim.Faults.BrownOut(chip: 0);

        sim.Panel.RefreshInterval = TimeSpan.FromMilliseconds(5);

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!sim.Chips[0].IsLit)
        {
            await Task.Delay(5, patience.Token);
        }

        sim.AssertShowsItsFrame();
    }

    [Fact]
    public void ItCanBeChangedAndTurnedOff()
    {
        using var panel = new Sure3208(_pins.CreateBus()) { TimeProvider = _time };
        Assert.Equal(6, RefreshesIn(TimeSpan.FromMinutes(1)));

        panel.RefreshInterval = TimeSpan.FromSeconds(30);
        Assert.Equal(2, RefreshesIn(TimeSpan.FromMinutes(1)));

        panel.RefreshInterval = Timeout.InfiniteTimeSpan;
        Assert.Equal(0, RefreshesIn(TimeSpan.FromDays(1)));

        Assert.Throws<ArgumentOutOfRangeException>("RefreshInterval", () => panel.RefreshInterval = TimeSpan.Zero);
        Assert.Throws<ArgumentOutOfRangeException>("RefreshInterval", () => new Animator(panel) { RefreshInterval = TimeSpan.Zero });
    }

    [Fact]
    public void TheSystemsTimerTakesAnyInterval()
    {
        using var panel = new Sure3208(_pins.CreateBus()) { RefreshInterval = TimeSpan.MaxValue };

        Assert.Equal(TimeSpan.MaxValue, panel.RefreshInterval);
    }

    [Fact]
    public void ARefreshAllocatesNothing()
    {
        using var device = new FakeI2c(0x70);
        using var panel = new AdafruitMini8x8(device) { TimeProvider = _time };

        AllocationTests.AssertAllocatesNothing(() => _time.Advance(s_interval));
    }

    [Fact]
    public void ItEndsWithThePanel()
    {
        new Sure3208(_pins.CreateBus()) { TimeProvider = _time }.Dispose();

        Assert.Equal(0, RefreshesIn(s_interval));
    }

    [Fact]
    public void APanelThatIsDroppedIsCollectedAndSendsNoMore()
    {
        SerialBus bus = _pins.CreateBus();
        StartAndDrop(bus);

        GC.Collect();

        Assert.Equal(0, RefreshesIn(s_interval));
        GC.KeepAlive(bus);
    }

    [Fact]
    public void OfTwoPanelsOnOneChipOnlyTheOneThatWasUsedLastRefreshes()
    {
        using var sim = Simulator.Start<Chain2>();
        using var older = new Sure3208(sim.Bus) { TimeProvider = _time };
        using var beside = new Sure3208(sim.Bus, firstChip: 1) { TimeProvider = _time };
        older.Frame[1, 1] = Ink.On;
        older.Flush();
        using var newer = new Sure3208(sim.Bus);
        sim.Faults.BrownOut(chip: 1);

        _time.Advance(s_interval);
        Assert.Equal((Ink.Off, true), (sim.Picture[1, 1], sim.Chips[1].IsLit));

        older.Flush();
        _time.Advance(s_interval);
        Assert.Equal(Ink.On, sim.Picture[1, 1]);
    }

    [Fact]
    public void NeitherAFaultNorADisposedBusThrowsOnTheTimer()
    {
        SerialBus bus = _pins.CreateBus();
        using var panel = new Sure3208(bus) { TimeProvider = _time };

        _pins.BeforeWrite = (_, _) => throw new InvalidOperationException("The pin is dead.");
        _time.Advance(s_interval);
        _pins.BeforeWrite = null;
        Assert.Equal(1, RefreshesIn(s_interval));

        bus.Dispose();
        Assert.Equal(0, RefreshesIn(2 * s_interval));
    }

    [Fact]
    public void ATickInsideAFrameWaitsForTheNextFlush()
    {
        SerialBus bus = _pins.CreateBus();
        using var panel = new Sure3208(bus) { TimeProvider = _time };
        _pins.Clear();
        _pins.BeforeWrite = (_, _) => _time.Advance(s_interval);

        new Ht1632C(bus).Send(Ht1632C.Command.SysEn);
        _pins.BeforeWrite = null;
        Assert.Equal([RecordingPins.Bits("100 000000010")], _pins.Frames);

        panel.Flush();
        Assert.Equal(1, CountWritesOfAllRam());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartAndDrop(SerialBus bus) => _ = new Sure3208(bus) { TimeProvider = _time };

    private int RefreshesIn(TimeSpan time)
    {
        _pins.Clear();
        _time.Advance(time);
        return CountWritesOfAllRam();
    }

    private int CountWritesOfAllRam() => _pins.Frames.Count(frame => frame.Length == 3 + 7 + 256);
}
