using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Definitions.Boards;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.EndToEnd.Layouts;

/// <summary>Generated digits, bars and LEDs, down to the pins that they light.</summary>
public sealed partial class InstrumentTests
{
    [Fact]
    public void ANumberLightsItsSegments()
    {
        using var sim = Simulator.Start<Meter>();

        sim.Panel.Volts.Show(7.1, decimals: 1);

        Assert.Equal("14/0 14/1 14/2 14/7 15/1 15/2", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void ATimeIsTheUsualSevenSegmentCodesAroundTheColon()
    {
        using var sim = Simulator.Start<Adafruit7Segment>();

        sim.Panel.Digits.Show("12:34");
        sim.Panel.Flush();

        Assert.Equal([0x06, 0, 0x5B, 0, 0x02, 0, 0x4F, 0, 0x66, 0, 0, 0, 0, 0, 0, 0], sim.Chips[0].GetRam());
    }

    [Fact]
    public void ARowOfDigitsGoesOnAcrossChipsAndTakesAColonFromAnywhere()
    {
        using var sim = Simulator.Start<Meter>();

        sim.Panel.Clock.Show("1:7");

        Assert.Equal("16/5 16/6 43/7 1:8/3 1:9/3 1:10/3", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void ABarRunsThroughTheComsOfOneRowAndThenTheNext()
    {
        using var sim = Simulator.Start<Meter>();

        sim.Panel.Level.Level = 4;

        Assert.Equal("20/2 21/0 21/1 21/2", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void ABarCanListItsLeds()
    {
        using var sim = Simulator.Start<Meter>();

        sim.Panel.Signal.Level = 2;

        Assert.Equal("1:0/7 1:30/0", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void EachLedHasItsOwnBitAndWaitsForTheFlush()
    {
        using var sim = Simulator.Start<Meter>();

        sim.Panel.Alarm = true;
        Assert.Equal((true, false), (sim.Panel.Alarm, sim.Panel.Power));
        Assert.Empty(LitPins.Of(sim));
        Assert.Equal("43/0", LitPins.AfterFlush(sim));

        (sim.Panel.Alarm, sim.Panel.Power) = (false, true);
        Assert.Equal("1:43/1", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void TheMatrixLeavesAnLedInItsOwnRamWordAlone()
    {
        using var sim = Simulator.Start<Meter>();
        sim.Panel.Heater = true;

        sim.Panel.Frame[0, 5] = Ink.On;
        Assert.Equal("0/5 0/6", LitPins.AfterFlush(sim));

        sim.Panel.Frame.Clear();
        Assert.Equal("0/6", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void MembersOfTilesTakeTheTilesNameAndChips()
    {
        using var sim = Simulator.Start<Scoreboard>();

        sim.Panel.Digits.SetPoint(0, true);
        sim.Panel.Team0Digits.SetPoint(1, true);
        sim.Panel.Team1Digits.Colon = true;
        sim.Panel.MainPower = true;

        Assert.Equal("14/0 1:7/1 2:1/2 4:43/1", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void AnLedCanTakeABitThatABoardLeavesFree()
    {
        using var sim = Simulator.Start<Extended>();

        sim.Panel.Busy = true;

        Assert.Equal("1:3/12", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void APanelWithNoMatrixHasAnEmptyFrame()
    {
        using var sim = Simulator.Start<SixDigitLcd>();

#pragma warning disable CHIP156 // The mistake that it warns of is the subject here.
        sim.Panel.Frame.DrawText(0, 0, "Hi");
#pragma warning restore CHIP156

        Assert.Equal((0, 0), (sim.Panel.Frame.Width, sim.Panel.Frame.Height));
        Assert.Equal("", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void NothingAllocates()
    {
        using var first = new FakeI2c(0x68);
        using var second = new FakeI2c(0x69);
        using var meter = new Meter(first, second);
        long Update(int reading)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            meter.Volts.Show(reading / 7m, decimals: 2);
            meter.Clock.Show("1:2");
            meter.Level.Show(reading, min: 0, max: 9);
            meter.Alarm = !meter.Alarm;
            meter.Flush();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Update(1);

        Assert.Equal(0, Update(8));
    }

    [Panel(12, 6)]
    [Uses<Ht1635D>]
    [Block(0, 0, Rows = "0-11", Coms = "0-5")]
    [Led("Heater", row: 0, com: 6)]
    [Digits("Volts", Rows = "12-15", Coms = "a b c d e f g dp")]
    [Digits("Clock", Rows = "16", Coms = "g=1 f e d c b a")]
    [Digit("Clock", 0, "colon=43/7")]
    [Bar("Level", Rows = "21-20", Coms = "2-0")]
    [Led("Alarm", row: 43, com: 0)]
    [Uses<Ht1635D>]
    [Digits("Clock", Rows = "a=8 b c d e f g", Coms = "3", FirstDigit = 1)]
    [Bar("Signal", Leds = "30/0 0/7 5/5")]
    [Led("Power", row: 43, com: 1)]
    private partial class Meter;

    [Panel(12, 6)]
    [Tile<Adafruit14Segment>]
    [Tile<Adafruit7Segment>(Across = 2, Name = "Team")]
    [Tile<Meter>(0, 0, Name = "Main")]
    private partial class Scoreboard;

    [Panel(48, 8)]
    [Tile<FireBeetle24x8>(0, 0, Across = 2)]
    [Led("Busy", row: 3, com: 12, Chip = 1)]
    private partial class Extended;
}
