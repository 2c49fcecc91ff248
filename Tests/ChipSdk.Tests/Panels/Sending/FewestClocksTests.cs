using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Panels.Sending;

public sealed class FewestClocksTests : IDisposable
{
    private readonly RecordingPins _pins = new();

    [Fact]
    public void OnePixelTakes14ClocksAndNoChangeNone()
    {
        using var panel = new Chain2(_pins.CreateBus(chips: 2));
        _pins.Clear();

        panel.Frame[40, 0] = Ink.On;
        panel.Flush();
        Assert.Equal([("1", RecordingPins.Bits("101 0010000 1000"))], _pins.Selects.Zip(_pins.Frames));

        _pins.Clear();
        panel.Frame.Clear();
        panel.Frame[40, 0] = Ink.On;
        panel.Flush();
        Assert.Empty(_pins.Writes);
    }

    [Fact]
    public void ClearingFourChipsIsOneBroadcastOf266Clocks()
    {
        using var panel = new Chain4(_pins.CreateBus(chips: 4));
        panel.Frame.Fill();
        panel.Frame.TogglePixels(new Random(4), count: 100);
        panel.Flush();
        _pins.Clear();

        panel.Frame.Clear();
        panel.Flush();

        Assert.Equal(["0,1,2,3"], _pins.Selects);
        Assert.Equal(266, _pins.Clocks);
    }

    [Fact]
    public void ChipsThatDifferStillShareAFrameThatIsAlike()
    {
        using var panel = new Chain3(_pins.CreateBus(chips: 3));
        _pins.Clear();

        panel.Frame[0, 0] = panel.Frame[64, 0] = panel.Frame[90, 0] = Ink.On;
        panel.Flush();

        Assert.Equal(["0,2", "2"], _pins.Selects);
        Assert.Equal(28, _pins.Clocks);
    }

    [Fact]
    public void FramesThatDifferOnlyInAClosingWordOfZerosAreNotAlike()
    {
        using var panel = new Chain2(_pins.CreateBus(chips: 2));
        panel.Frame[33, 0] = panel.Frame[60, 0] = Ink.On;
        panel.Flush();
        _pins.Clear();

        panel.Frame[0, 0] = panel.Frame[0, 4] = panel.Frame[32, 0] = panel.Frame[32, 4] = Ink.On;
        panel.Frame[33, 0] = Ink.Off;
        panel.Flush();

        Assert.Equal([RecordingPins.Bits("101 0000000 1000 1000"), RecordingPins.Bits("101 0000000 1000 1000 0000")], _pins.Frames);
    }

    [Fact]
    public void ChipsOfDifferentKindsWithOnePictureGetOnlyTheirOwnChanges()
    {
        using var panel = new MixedChips(_pins.CreateBus(chips: 3));
        panel.Frame[0, 0] = panel.Frame[76 + 20, 0] = Ink.On;
        panel.Flush();
        _pins.Clear();

        panel.Frame[20, 0] = panel.Frame[76, 0] = Ink.On;
        panel.Flush();

        Assert.Equal(["0", "2"], _pins.Selects);
        Assert.Equal(28, _pins.Clocks);
    }

    [Fact]
    public void DataIsWrittenOnlyWhenItChanges()
    {
        using var panel = new Sure3208(_pins.CreateBus());
        bool level = _pins.IsHigh(RecordingPins.Data);
        _pins.Clear();

        panel.Frame.DrawText(0, 0, "Holtek");
        panel.Flush();

        bool[] levels = [level, .. _pins.Writes.Where(write => write.Pin == RecordingPins.Data).Select(write => write.High)];
        Assert.True(levels.Length > 20);
        Assert.All(levels.Zip(levels[1..]), pair => Assert.NotEqual(pair.First, pair.Second));
    }

    [Theory]
    [InlineData(typeof(Sure3208), Wiring.Gpio, 10, false)]
    [InlineData(typeof(Sure2416), Wiring.Gpio, 10, false)]
    [InlineData(typeof(WideSerial), Wiring.Gpio, 10, true)]
    [InlineData(typeof(SmallLcd), Wiring.Gpio, 9, false)]
    [InlineData(typeof(Sure3208), Wiring.Spi, 10, false)]
    [InlineData(typeof(WideSerial), Wiring.Spi, 10, true)]
    [InlineData(typeof(SmallLcd), Wiring.Spi, 9, false)]
    public void ASerialFlushMatchesTheCheapestCover(Type panel, Wiring wiring, int headerBits, bool wraps)
    {
        // The clock stands still, so that no refresh is counted on a slow machine.
        var options = new SimulatorOptions { Wiring = wiring, LogCapacity = 0, TimeProvider = new TestClock() };
        using Simulator<IPanel> sim = Simulator.Start(Scribble.DescriptionOf(panel), options);
        int roundUpTo = wiring == Wiring.Spi ? 8 : 1;
        int CostOf(int words) => (headerBits + (4 * words) + roundUpTo - 1) / roundUpTo * roundUpTo;

        for (int seed = 0; seed < 150; seed++)
        {
            bool[] changed = FlushRandomChanges(sim, sim.Panel, seed);

            Assert.Equal((seed, CheapestCover(changed, wraps, CostOf)), (seed, sim.WrClocks));
            sim.AssertShowsItsFrame();
            Assert.Empty(sim.Findings);
        }
    }

    [Theory]
    [InlineData(typeof(WideI2c), 0x68, 2, 2)]
    [InlineData(typeof(Backpack), 0x70, 1, 1)]
    public void AnI2cFlushMatchesTheCheapestCover(Type panel, int address, int pointerBytes, int wordsPerByte)
    {
        using Simulator<IPanel> sim = Simulator.Start(Scribble.DescriptionOf(panel));
        using var recorder = new RecordingI2c(address);
        using IPanel twin = Scribble.DescriptionOf(panel).CreateOnI2c!([recorder]);
        PanelDriver.Of(twin)!.RefreshInterval = Timeout.InfiniteTimeSpan;

        // Nine clocks a byte, the device's address too, and one each for START and STOP.
        static int CostOfTransfer(int bytes) => (9 * (1 + bytes)) + 2;

        for (int seed = 0; seed < 150; seed++)
        {
            recorder.Transfers.Clear();
            bool[] changedBytes = [.. FlushRandomChanges(sim, twin, seed).Chunk(wordsPerByte).Select(words => words.Contains(true))];

            int cost = recorder.Transfers.Sum(transfer => CostOfTransfer(transfer.Split(' ').Length));
            Assert.Equal((seed, CheapestCover(changedBytes, wraps: true, bytes => CostOfTransfer(pointerBytes + bytes))), (seed, cost));
            sim.AssertShowsItsFrame();
        }
    }

    [Fact]
    public void AShiftRegisterCostsTheSameForEachChipHoweverLongTheChain()
    {
        Assert.InRange(PinWritesToChangeEveryChip(typeof(Chain8)), 1, 2 * PinWritesToChangeEveryChip(typeof(Chain4)) + 8);

        static int PinWritesToChangeEveryChip(Type type)
        {
            var pins = new RecordingPins();
            PanelFactory description = Scribble.DescriptionOf(type);
            using var bus = new GpioBus(new GpioController(pins), wr: 1, data: 2, ChipSelect.ShiftRegister(input: 4, clock: 5, description.Chips.Length));
            using IPanel panel = description.CreateOnSerialBus!(bus, 0);
            pins.Clear();
            for (int chip = 0; chip < description.Chips.Length; chip++)
            {
                panel.Frame[(32 * chip) + chip, 0] = Ink.On;
            }

            panel.Flush();
            return pins.Writes.Count(write => write.Pin == 5);
        }
    }

    public void Dispose() => _pins.Dispose();

    /// <summary>Flushes the same changes on both panels, and returns which words of the virtual chip changed.</summary>
    private static bool[] FlushRandomChanges(Simulator<IPanel> sim, IPanel twin, int seed)
    {
        var random = new Random(seed);
        byte[] before = sim.Chips[0].GetRam();
        sim.ClearHistory();

        sim.Panel.Frame.TogglePixels(random, count: 1 + random.Next(1 << random.Next(1, 9)));
        twin.Frame.DrawBitmap(0, 0, sim.Panel.Frame);
        sim.Panel.Flush();
        twin.Flush();
        return [.. before.Zip(sim.Chips[0].GetRam(), (old, now) => old != now)];
    }

    /// <summary>Tries every way to cut RAM into frames, from every starting point if the address wraps.</summary>
    internal static long CheapestCover(bool[] changed, bool wraps, Func<int, int> costOf)
    {
        int cheapest = int.MaxValue;
        for (int turn = 0; turn < (wraps ? changed.Length : 1); turn++)
        {
            int[] best = new int[changed.Length + 1];
            for (int end = 1; end <= changed.Length; end++)
            {
                best[end] = changed[(turn + end - 1) % changed.Length] ? int.MaxValue : best[end - 1];
                for (int start = 0; start < end; start++)
                {
                    best[end] = Math.Min(best[end], best[start] + costOf(end - start));
                }
            }

            cheapest = Math.Min(cheapest, best[^1]);
        }

        return cheapest;
    }
}
