using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels.Keys;

public sealed partial class KeyTests
{
    private readonly TestClock _time = new();
    private readonly List<string> _events = [];

    [Fact]
    public void AHeldKeyIsPressedThenLongThenRepeatsUntilItIsReleased()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);

        sim.HoldKey("Key5");
        PollFor(keys, 840);
        Assert.True(sim.Panel.Key5 is { IsDown: true, IsLongPress: true });
        sim.ReleaseKey("Key5");
        PollFor(keys, 200);

        Assert.Equal(["0 Key5 pressed", "600 Key5 long", "600 Key5 repeat", "700 Key5 repeat", "800 Key5 repeat", "860 Key5 released"], _events);
        Assert.Empty(sim.Findings);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.Spi)]
    public void ABouncingContactOnAVfdIsOnePress(Wiring wiring)
    {
        using Simulator<Radio> sim = Simulator.Start<Radio>(new SimulatorOptions { Wiring = wiring });
        PanelKeypad keys = Watch(sim.Panel.Keys);

        foreach (char contact in "#.#.####.#....#")
        {
            (contact == '#' ? (Action<string>)sim.HoldKey : sim.ReleaseKey)("Play");
            PollFor(keys, 10, every: 10);
        }

        sim.Panel.Digits.Show(7);
        sim.Panel.Flush();
        Assert.Equal(["0 Play pressed", "130 Play released", "140 Play pressed"], _events);
        Assert.Equal("7", sim.Picture.GetText("Digits"));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void ATapBetweenTwoPollsIsNotLostAndALatePollDropsRepeats()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);

        sim.PressKey("Key0");
        sim.HoldKey("Key1");
        PollFor(keys, 3000, every: 1000);

        Assert.Equal(["0 Key0 pressed", "0 Key1 pressed", "1000 Key0 released", "1000 Key1 long", "1000 Key1 repeat", "2000 Key1 repeat"], _events);
    }

    [Fact]
    public void RepeatsThatAStallMissedDoNotFollowInABurst()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);

        sim.HoldKey("Key1");
        PollFor(keys, 2000, every: 1000);
        PollFor(keys, 120);

        Assert.Equal(["0 Key1 pressed", "1000 Key1 long", "1000 Key1 repeat", "2000 Key1 repeat", "2100 Key1 repeat"], _events);
    }

    [Fact]
    public void ADeadChipsKeysComeUpAfterFiveSecondsWhileTheOthersWork()
    {
        using Simulator<TwoPads> sim = Simulator.Start<TwoPads>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.HoldKey("Pad0Key3");
        PollFor(keys, 100, every: 100);

        sim.Faults.CutPower(0);
        sim.PressKey("Pad1Key3");
        PollFor(keys, 12_000, every: 100);

        Assert.Equal(["0 Pad0Key3 pressed", "100 Pad1Key3 pressed", "200 Pad1Key3 released", "5200 Pad0Key3 released"], _events);
        Assert.Equal(0, Assert.IsType<ChipIOException>(keys.Fault).Chip);
        Assert.Equal(19, sim.Panel.Pad1Key3.Index);
    }

    [Fact]
    public void PollingADeadChipDoesNotRewriteTheHealthyOne()
    {
        using Simulator<TwoPads> sim = Simulator.Start<TwoPads>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.Faults.CutPower(0);
        PollFor(keys, 40);

        sim.Faults.CorruptRam(chip: 1, address: 15, word: 0xA5);
        for (int frame = 0; frame < 5; frame++)
        {
            PollFor(keys, 20);
            Assert.Throws<ChipIOException>(sim.Panel.Flush);
        }

        Assert.Equal(0xA5, sim.Chips[1].GetRam()[15]);
    }

    [Theory]
    [InlineData(50, 50)]
    [InlineData(4900, 20)]
    public void AKeyThatIsHeldThroughAPowerCutIsOnePress(int milliseconds, int every)
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.HoldKey("Key5");
        PollFor(keys, 100, every);

        sim.Faults.CutPower(0);
        PollFor(keys, milliseconds, every);
        sim.Faults.RestorePower(0);
        PollFor(keys, 200, every);

        Assert.Equal(["0 Key5 pressed"], _events);
        Assert.True(sim.Panel.Key5.IsDown);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ARunOutlivesAPowerCutAndAFailedFlushInAHandler(bool onInterrupt)
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        using var stop = new CancellationTokenSource();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.Panel.Key2.Pressed += _ =>
        {
            sim.Panel.Frame[2, 0] = Ink.On;
            sim.Faults.FailTransfer();
            sim.Panel.Flush();
            _events.Add("handled");
        };
        sim.Faults.CutPower(0);
        var loop = new Loop(() => onInterrupt
            ? keys.RunOnInterruptAsync(sim.Gpio, VirtualPins.Interrupt, cancellationToken: stop.Token)
            : keys.RunAsync(stop.Token));

        loop.Advance(_time, 1000);
        sim.Faults.RestorePower(0);
        loop.Advance(_time, 100);
        sim.HoldKey("Key2");
        loop.Advance(_time, 100);
        stop.Cancel();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(loop.End);
        Assert.Equal([onInterrupt ? "1101 Key2 pressed" : "1120 Key2 pressed", "handled"], _events);
        Assert.Equal(Ink.On, sim.Picture[2, 0]);
    }

    [Fact]
    public void OnlyAPanelThatStaysSilentThrows()
    {
        using Simulator<PadAndMatrix> sim = Simulator.Start<PadAndMatrix>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.Faults.CutPower(0);
        PollFor(keys, 20_000, every: 1000);

        sim.Faults.CutPower(1);
        Assert.Throws<ChipIOException>(sim.Panel.Refresh);
        PollFor(keys, 6000, every: 1000);

        Assert.Throws<ChipIOException>(keys.Poll);
        keys.ContinueOnFault = true;
        keys.Poll();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void APressFromBeforeTheStartIsNoEvent(bool isDeafAtTheStart)
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        sim.Panel.Dispose();
        sim.PressKey("Key1");
        if (isDeafAtTheStart)
        {
            sim.Faults.DropAcknowledge(0);
        }

        using AdafruitTrellis next = TolerantPanel.Start(() => new AdafruitTrellis([.. sim.I2cDevices]));
        sim.Faults.Clear();
        PollFor(Watch(next.Keys), 20);
        sim.PressKey("Key2");
        next.Keys.Poll();

        Assert.Equal(["20 Key2 pressed"], _events);
    }

    [Fact]
    public void APollFromASecondThreadLeavesTheKeysToTheOneUnderWay()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        var second = new Thread(keys.Poll);
        sim.Panel.Key0.Pressed += _ =>
        {
            second.Start();
            second.Join();
            _events.Add("joined");
        };
        sim.HoldKey("Key0");
        sim.HoldKey("Key1");

        keys.Poll();

        Assert.Equal(["0 Key0 pressed", "joined", "0 Key1 pressed"], _events);
    }

    [Fact]
    public void AnAnswerLineThatStaysHighPressesNoKeyAndIsReported()
    {
        using Simulator<Radio> sim = Simulator.Start<Radio>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.Faults.Stick(BusLine.DataOut, PinValue.High);

        PollFor(keys, 6000, every: 1000);

        Assert.Contains("Check its power and its data output", Assert.Throws<ChipIOException>(keys.Poll).Message, StringComparison.Ordinal);
        Assert.Empty(_events);
    }

    [Fact]
    public void APollAllocatesNothing()
    {
        using var device = new Fakes.FakeI2c(0x70);
        using var trellis = new AdafruitTrellis(device);

        AllocationTests.AssertAllocatesNothing(trellis.Keys.Poll);
    }

    [Fact]
    public async Task RunAsyncPollsUntilItIsCancelled()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        using var stop = new CancellationTokenSource();
        var loop = new Loop(() => Watch(sim.Panel.Keys).RunAsync(stop.Token));

        sim.PressKey("Key2");
        loop.Advance(_time, 100);
        stop.Cancel();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(loop.End);
        Assert.Equal(["20 Key2 pressed", "60 Key2 released"], _events);
    }

    [Fact]
    public async Task OnTheInterruptTheBusIsQuietUnlessAKeyIsDown()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        using var stop = new CancellationTokenSource();
        GpioController gpio = sim.Gpio;
        var loop = new Loop(() => Watch(sim.Panel.Keys).RunOnInterruptAsync(gpio, VirtualPins.Interrupt, cancellationToken: stop.Token));
        long TransfersIn(int milliseconds)
        {
            long before = sim.Transfers;
            loop.Advance(_time, milliseconds);
            return sim.Transfers - before;
        }

        Assert.Equal(0, TransfersIn(100));
        sim.HoldKey("Key15");
        Assert.Equal(5, TransfersIn(100));
        sim.ReleaseKey("Key15");
        Assert.Equal(2, TransfersIn(100));
        sim.PressKey("Key0");
        Assert.Equal(3, TransfersIn(100));
        stop.Cancel();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(loop.End);
        Assert.Equal(["101 Key15 pressed", "221 Key15 released", "301 Key0 pressed", "341 Key0 released"], _events);
        Assert.False(gpio.IsPinOpen(VirtualPins.Interrupt));
    }

    [Fact]
    public async Task APinThatHasNoEventsIsClosedAgain()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        using var other = new VirtualHardware(Sure3208.Description);

        await Assert.ThrowsAsync<NotSupportedException>(() => sim.Panel.Keys.RunOnInterruptAsync(other.Gpio, VirtualPins.Rd));

        Assert.False(other.Gpio.IsPinOpen(VirtualPins.Rd));
    }

    [Fact]
    public async Task AWrongCallNamesItsCause()
    {
        using Simulator<OneKey> sim = Simulator.Start<OneKey>();
        PanelKeypad keys = sim.Panel.Go.Keypad;

        Exception refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => keys.RunOnInterruptAsync(sim.Gpio, VirtualPins.Interrupt));

        Assert.Contains("Turn it on with Setup", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("Its keys are Go.", Assert.Throws<ArgumentException>(() => sim.HoldKey("Stop")).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => keys.RepeatInterval = TimeSpan.Zero);
        sim.Panel.Dispose();
        Assert.Throws<ObjectDisposedException>(keys.Poll);
    }

    [Fact]
    public void EachTrellisKeyAndLedIsWhereAdafruitsTablesHaveIt()
    {
        // Each LED as 16 × COM + ROW, and each key as 8 × its byte of the key RAM + its bit.
        int[] leds = [58, 55, 53, 52, 40, 41, 35, 36, 22, 27, 17, 16, 14, 13, 12, 2];
        int[] keyBits = [7, 4, 2, 18, 5, 6, 0, 1, 3, 8, 24, 17, 11, 10, 9, 25];
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        for (int n = 0; n < 16; n++)
        {
            sim.Panel.Frame.Clear();
            sim.Panel.Frame[n % 4, n / 4] = Ink.On;
            sim.Panel.Flush();
            sim.Chips[0].SetRegister("Keys", WithBit(keyBits[n], bytes: 6));
            PollFor(keys, 50, every: 50);

            Assert.Equal(WithBit(leds[n], bytes: 16), sim.Chips[0].GetRam());
            Assert.Equal([($"Key{n}", n)], keys.Where(key => key.IsDown).Select(key => (key.Name, key.Index)));
        }

        Assert.Contains(AdafruitTrellis.Description.Chips[0].FixedSettings, code => code.Bits == 0xA1);
    }

    private static byte[] WithBit(int bit, int bytes) => [.. Enumerable.Range(0, bytes).Select(index => (byte)(index == bit / 8 ? 1 << (bit % 8) : 0))];

    private PanelKeypad Watch(PanelKeypad keys)
    {
        long start = _time.GetTimestamp();
        void Note(PanelKey key, string what) => _events.Add($"{_time.GetElapsedTime(start).TotalMilliseconds} {key} {what}");

        keys.TimeProvider = _time;
        foreach (PanelKey key in keys)
        {
            key.Pressed += sender => Note(sender, "pressed");
            key.Released += sender => Note(sender, "released");
            key.LongPressed += sender => Note(sender, "long");
            key.Repeated += sender => Note(sender, "repeat");
        }

        return keys;
    }

    private void PollFor(PanelKeypad keys, int milliseconds, int every = 20)
    {
        for (int passed = 0; passed < milliseconds; passed += every)
        {
            keys.Poll();
            _time.Advance(TimeSpan.FromMilliseconds(every));
        }
    }

    [Panel, Uses<Ht16515>, Digits("Digits", Rows = "a b c d e f g", Coms = "0"), PanelKey("Play", line: 16, key: 0)]
    private partial class Radio;

    [Panel(8, 4), Tile<AdafruitTrellis>(0, 0, Across = 2, Name = "Pad")]
    private partial class TwoPads;

    [Panel, Uses<Ht16K33>, PanelKey("Go", 0, 1)]
    private partial class OneKey;

    [Panel(12, 8), Tile<AdafruitTrellis>(0, 0), Tile<AdafruitMini8x8>(4, 0)]
    private partial class PadAndMatrix;
}
