using ChipSdk.Boards;
using ChipSdk.Samples;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Samples;

/// <summary>The classes of the multimeter and the kitchen timer, as their users would test them.</summary>
public sealed class InstrumentSampleTests : IDisposable
{
    private static readonly SimulatorOptions s_noLog = new() { LogCapacity = 0 };

    private readonly TestClock _time = new();
    private readonly Simulator<TimerKeys> _keys = Simulator.Start<TimerKeys>(s_noLog);
    private readonly Simulator<SixDigitLcd> _lcd = Simulator.Start<SixDigitLcd>(s_noLog);
    private readonly KitchenTimer _timer;
    private TimeSpan _now;

    public InstrumentSampleTests()
    {
        _keys.Panel.Keys.TimeProvider = _time;
        _timer = new KitchenTimer(_keys.Panel, _lcd.Panel);
    }

    private (string Text, int Tone) Timer => (_lcd.Picture.GetText("Digits").Trim(), _lcd.Chips[0].ToneFrequency);

    public void Dispose()
    {
        _keys.Dispose();
        _lcd.Dispose();
    }

    [Fact]
    public void TheTimerCountsDownPausesAndBeeps()
    {
        _lcd.Panel.Buzzer.TimeProvider = _time;
        Hold("Minutes", 0.1);
        Hold("Seconds", 0.1);
        Assert.Equal(("1.10", 0), Timer);

        Hold("Start", 0.1);
        Wait(29.8);
        Hold("Start", 0.1);
        Wait(10);
        Assert.Equal(("0.40", 0), Timer);

        Hold("Start", 0.1);
        Wait(39.8);
        Assert.Equal(("0.01", 0), Timer);
        Wait(0.1);
        Assert.Equal(("0.00", 4000), Timer);
        Wait(2);
        Assert.Equal(("0.00", 0), Timer);
    }

    [Fact]
    public void HoldingMinutesRepeatsAndHoldingStartClears()
    {
        Hold("Minutes", 1);
        Assert.Equal(("5.00", 0), Timer);

        Hold("Start", 1);
        Assert.Equal(("0.00", 0), Timer);
    }

    [Theory]
    [InlineData(-1.234, "-1.234", false, 2)]
    [InlineData(3.456, " 3.46", false, 7)]
    [InlineData(0.1234, "123.4", true, 0)]
    [InlineData(2500, " ---", false, 8)]
    public void TheMeterChoosesItsRange(double volts, string reading, bool isMilli, int level)
    {
        using Simulator<Multimeter> sim = Simulator.Start<Multimeter>();

        sim.Panel.ShowVolts(volts);
        sim.Panel.Flush();

        Assert.Equal((reading, isMilli, level), (sim.Picture.GetText("Digits"), sim.Picture.IsLit("Milli"), sim.Picture.GetLevel("Level")));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void NeitherAllocatesOnceRunning()
    {
        // The buzzer keeps the system's clock here, since the fake one allocates for each change of a timer.
        using Simulator<Multimeter> meter = Simulator.Start<Multimeter>(s_noLog);
        void UseBoth()
        {
            Hold("Minutes", 1);
            Hold("Start", 1);
            Hold("Seconds", 0.1);
            Hold("Start", 0.1);
            Wait(10);
            _lcd.Panel.Buzzer.Stop();
            for (double volts = -3; volts < 3; volts += 0.37)
            {
                meter.Panel.ShowVolts(volts);
                meter.Panel.Flush();
            }
        }

        UseBoth();
        long before = GC.GetAllocatedBytesForCurrentThread();
        UseBoth();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private void Hold(string key, double seconds)
    {
        _keys.HoldKey(key);
        Wait(seconds);
        _keys.ReleaseKey(key);
        Wait(0.1);
    }

    private void Wait(double seconds)
    {
        TimeSpan step = TimeSpan.FromMilliseconds(100);
        for (int steps = (int)Math.Round(10 * seconds); steps > 0; steps--)
        {
            _timer.Update(_now);
            _lcd.Panel.Flush();
            _time.Advance(step);
            _now += step;
        }
    }
}
