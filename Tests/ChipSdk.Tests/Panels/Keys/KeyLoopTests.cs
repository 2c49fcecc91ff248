using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels.Keys;

public sealed partial class KeyLoopTests : KeyBench
{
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
            Events.Add("joined");
        };
        sim.HoldKey("Key0");
        sim.HoldKey("Key1");

        keys.Poll();

        Assert.Equal(["0 Key0 pressed", "joined", "0 Key1 pressed"], Events);
    }

    [Fact]
    public async Task RunAsyncPollsUntilItIsCancelled()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        using var stop = new CancellationTokenSource();
        var loop = new Loop(() => Watch(sim.Panel.Keys).RunAsync(stop.Token));

        sim.PressKey("Key2");
        loop.Advance(Time, 100);
        stop.Cancel();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(loop.End);
        Assert.Equal(["20 Key2 pressed", "60 Key2 released"], Events);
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
            loop.Advance(Time, milliseconds);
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
        Assert.Equal(["101 Key15 pressed", "221 Key15 released", "301 Key0 pressed", "341 Key0 released"], Events);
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

    [Panel, Uses<Ht16K33>, PanelKey("Go", 0, 1)]
    private partial class OneKey;
}
