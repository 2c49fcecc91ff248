using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels.Sound;

public sealed partial class BuzzerTests : IDisposable
{
    private readonly TestClock _time = new();
    private readonly Simulator<SixDigitLcd> _sim = Simulator.Start<SixDigitLcd>();

    public BuzzerTests() => Buzzer.TimeProvider = _time;

    private PanelBuzzer Buzzer => _sim.Panel.Buzzer;

    private int Tone => _sim.Chips[0].ToneFrequency;

    public void Dispose() => _sim.Dispose();

    [Fact]
    public void ABeepReturnsAtOnceAndEndsOnTime()
    {
        _sim.ClearHistory();

        Buzzer.Beep(TimeSpan.FromMilliseconds(80), BuzzerPitch.TwoKHz);

        Assert.Equal([2000, 2000, 0], [Tone, ToneAfter(79), ToneAfter(1)]);
        Assert.False(Buzzer.IsSounding);

        // The ID and TONE 2K and TONE ON, then the ID and TONE OFF.
        Assert.Equal(3 + 9 + 9 + 3 + 9, _sim.WrClocks);
        Assert.Empty(_sim.Findings);
    }

    [Fact]
    public void OnAnHt1622ThePitchStartsTheTone()
    {
        // On GPIO pins a busy machine could outlast this chip's longest WR pulse.
        using Simulator<Wide> sim = Simulator.Start<Wide>(new SimulatorOptions { Wiring = Wiring.Spi });
        sim.ClearHistory();

        sim.Panel.Buzzer.Beep(Timeout.InfiniteTimeSpan);
        Assert.Equal(4000, sim.Chips[0].ToneFrequency);
        sim.Panel.Buzzer.Stop();

        Assert.Equal(0, sim.Chips[0].ToneFrequency);
    }

    [Fact]
    public void WhatAToneNeedsGoesBeforeIt()
    {
        using Simulator<Pumped> sim = Simulator.Start<Pumped>();
        sim.ClearHistory();

        sim.Panel.Buzzer.Beep(Timeout.InfiniteTimeSpan);

        Assert.Equal(["Pump(true)", "Sound"], sim.Log.Select(entry => entry.Text));
        Assert.Equal(4000, sim.Chips[0].ToneFrequency);
    }

    [Fact]
    public void ASecondBeepReplacesTheFirst()
    {
        Buzzer.Beep(TimeSpan.FromMilliseconds(50), BuzzerPitch.TwoKHz);
        ToneAfter(40);

        Buzzer.Beep(TimeSpan.FromMilliseconds(50));

        Assert.Equal([4000, 0], [ToneAfter(49), ToneAfter(1)]);
    }

    [Fact]
    public void ARefreshKeepsABeepAndBringsItBackAfterAPowerCut()
    {
        Buzzer.Beep(TimeSpan.FromSeconds(1), BuzzerPitch.TwoKHz);
        _sim.Faults.BrownOut(0);
        Assert.Equal(0, Tone);

        _sim.Panel.Refresh();
        Assert.Equal([2000, 0], [Tone, ToneAfter(1000)]);

        _sim.Panel.Refresh();
        Assert.Equal(0, Tone);
    }

    [Fact]
    public void BeforeTheFirstBeepARefreshLeavesTheChipObjectsToneAlone()
    {
        new Ht1621(_sim.Bus).Send(Ht1621.Command.Tone4K, Ht1621.Command.ToneOn);

        _sim.Panel.Refresh();

        Assert.Equal(4000, Tone);
    }

    [Fact]
    public void SleepEndsABeepForGood()
    {
        Buzzer.Beep(Timeout.InfiniteTimeSpan);

        _sim.Panel.Sleep();
        Buzzer.Beep(TimeSpan.FromSeconds(1));
        _sim.Panel.Wake();

        Assert.Equal((0, false), (Tone, Buzzer.IsSounding));
        Assert.Empty(_sim.Findings);
    }

    [Fact]
    public void DisposeEndsABeepAndLeavesThePicture()
    {
        _sim.Panel.Digits.Show(42);
        _sim.Panel.Flush();
        Buzzer.Beep(TimeSpan.FromSeconds(1));

        _sim.Panel.Dispose();

        Assert.Equal((0, 0, "    42"), (Tone, ToneAfter(2000), _sim.Picture.GetText("Digits")));
        Assert.Throws<ObjectDisposedException>(() => Buzzer.Beep(TimeSpan.FromSeconds(1)));
    }

    [Fact]
    public void AFaultAtTheEndOfABeepIsTriedAgain()
    {
        Buzzer.Beep(TimeSpan.FromMilliseconds(50));
        _sim.Faults.FailPinWrite();

        Assert.Equal([4000, 4000, 0], [ToneAfter(50), ToneAfter(99), ToneAfter(1)]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ABusErrorInDisposeOrSleepLeavesNoToneOn(bool disposes)
    {
        Buzzer.Beep(Timeout.InfiniteTimeSpan);
        _sim.Faults.FailPinWrite(nth: 3);

        (disposes ? (Action)_sim.Panel.Dispose : _sim.Panel.Sleep)();

        Assert.False(_sim.Faults.IsFailurePending);
        Assert.Equal(0, Tone);
    }

    [Fact]
    public void AFaultThatOutlastsSleepStillEndsTheTone()
    {
        Buzzer.Beep(Timeout.InfiniteTimeSpan);
        _sim.Faults.FailPinWrite(times: int.MaxValue);
        Assert.Throws<ChipIOException>(_sim.Panel.Sleep);

        _sim.Faults.Clear();

        Assert.Equal([4000, 0], [Tone, ToneAfter(100)]);
    }

    [Fact]
    public void ANewPanelEndsTheToneOfAnEarlierProgram()
    {
        Buzzer.Beep(Timeout.InfiniteTimeSpan);

        using var next = new SixDigitLcd(_sim.Bus);

        Assert.Equal(0, Tone);
    }

    [Fact]
    public void AWrongArgumentSoundsNothing()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Buzzer.Beep(TimeSpan.Zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => Buzzer.Beep(TimeSpan.FromSeconds(1), (BuzzerPitch)9));
        Assert.Equal(0, Tone);
    }

    private int ToneAfter(int milliseconds)
    {
        _time.Advance(TimeSpan.FromMilliseconds(milliseconds));
        return Tone;
    }

    [Panel(32, 8), Tile<Ht1622>(0, 0)]
    private partial class Wide;

    [Panel(8, 8), Tile<PumpedBuzzer>(0, 0)]
    private partial class Pumped;
}

[I2cChip("0x20", CommandBytes = [1], WritePointer = "0000-0aaa")]
[Ram(WordBits = 8)]
[RamMode(rows: 8, coms: 8)]
[Command("Show", "1000-0001", Role = Role.DisplayOn)]
[Command("Pump", "1001-000r")]
[Field("Pump", "r", "running")]
[Command("Quiet", "1010-0000", Role = Role.ToneOff)]
[Command("Sound", "1010-0001", Role = Role.ToneOn, Needs = ["Pump(true)"])]
internal sealed partial class PumpedBuzzer;
