using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels.Keys;

public sealed partial class KeyFaultTests : KeyBench
{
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

        Assert.Equal(["0 Pad0Key3 pressed", "100 Pad1Key3 pressed", "200 Pad1Key3 released", "5200 Pad0Key3 released"], Events);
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

        Assert.Equal(["0 Key5 pressed"], Events);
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
            Events.Add("handled");
        };
        sim.Faults.CutPower(0);
        var loop = new Loop(() => onInterrupt
            ? keys.RunOnInterruptAsync(sim.Gpio, VirtualPins.Interrupt, cancellationToken: stop.Token)
            : keys.RunAsync(stop.Token));

        loop.Advance(Time, 1000);
        sim.Faults.RestorePower(0);
        loop.Advance(Time, 100);
        sim.HoldKey("Key2");
        loop.Advance(Time, 100);
        stop.Cancel();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(loop.End);
        Assert.Equal([onInterrupt ? "1101 Key2 pressed" : "1120 Key2 pressed", "handled"], Events);
        Assert.Equal(Ink.On, sim.Picture[2, 0]);
    }

    [Fact]
    public async Task KeysThatArePolledLessOftenThanFramesAreDrawnMakeOneFaultForAnAnimator()
    {
        using Simulator<RadioWithKey> sim = Simulator.Start<RadioWithKey>();
        var animator = new Animator(sim.Panel, Time);
        animator.FaultBegan += (_, _) => Events.Add("began");
        animator.FaultEnded += (_, _) => Events.Add("ended");

        // The flushes get through, and only a read fails.
        sim.Faults.Stick(BusLine.DataOut, PinValue.High);
        var loop = new Loop(() => animator.RunAsync(elapsed =>
        {
            if (elapsed.Milliseconds % 100 == 0)
            {
                sim.Panel.Keys.Poll();
            }

            return elapsed.Milliseconds < 600;
        }));
        loop.Advance(Time, 450);
        sim.Faults.Clear();
        loop.Advance(Time, 200);

        await loop.End();
        Assert.Equal(["began", "ended"], Events);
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

        Assert.Equal(["20 Key2 pressed"], Events);
    }

    [Fact]
    public void AnAnswerLineThatStaysHighPressesNoKeyAndIsReported()
    {
        using Simulator<RadioWithKey> sim = Simulator.Start<RadioWithKey>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        sim.Faults.Stick(BusLine.DataOut, PinValue.High);

        PollFor(keys, 6000, every: 1000);

        Assert.Contains("Check its power and its data output", Assert.Throws<ChipIOException>(keys.Poll).Message, StringComparison.Ordinal);
        Assert.Empty(Events);
    }

    [Panel(8, 4), Tile<AdafruitTrellis>(0, 0, Across = 2, Name = "Pad")]
    private partial class TwoPads;

    [Panel(12, 8), Tile<AdafruitTrellis>(0, 0), Tile<AdafruitMini8x8>(4, 0)]
    private partial class PadAndMatrix;
}
