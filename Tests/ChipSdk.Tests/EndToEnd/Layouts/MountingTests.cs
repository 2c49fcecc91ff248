using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.EndToEnd.Layouts;

/// <summary>Digits as they are made and mounted. Adafruit's backpacks have a digit in each 16-bit word, with a in bit 0 and the point after g or n.</summary>
public sealed partial class MountingTests
{
    [Fact]
    public void AttributesDeclareAHalfDigitASignAndASegmentOnTwoPins()
    {
        using Simulator<ShortMeter> sim = Simulator.Start<ShortMeter>();

        sim.Panel.Digits.Show(-1.7);
        sim.Panel.Flush();

        Assert.Equal([0b0111, 0b0111, 0b0000, 0b0001], sim.Chips[0].GetRam()[..4]);
        Assert.Equal("°C", ShortMeter.Description.Leds.Single().Text);
    }

    [Fact]
    public void UpsideDownTheDigitsRunBackwardsAndTheMarksStayBetweenThem()
    {
        using Simulator<CeilingClock> sim = Simulator.Start<CeilingClock>();

        sim.Panel.Digits.Show("1.2:47");
        sim.Panel.Flush();

        // Turned round, 7 is d e f, 4 is c e f g, 2 is itself and 1 is e f. The point between the last two belongs to the third.
        Assert.Equal([0x38, 0, 0x74, 0, 0x02, 0, 0xDB, 0, 0x30, 0], sim.Chips[0].GetRam()[..10]);
    }

    [Fact]
    public void BoardsJoinFromTheLeftWhicheverWayTheBusRuns()
    {
        using Simulator<LongRow> sim = Simulator.Start<LongRow>();

        sim.Panel.Digits.Show("1   7   Y");
        sim.Panel.Flush();

        // Upside down on the last board, Y's h k m are n l j.
        Assert.Equal(12, sim.Panel.Digits.Count);
        Assert.Equal([0x07, 0, 0, 0, 0, 0, 0, 0], sim.Chips[0].GetRam()[..8]);
        Assert.Equal([0x06, 0, 0, 0, 0, 0, 0, 0], sim.Chips[1].GetRam()[..8]);
        Assert.Equal([0, 0, 0, 0, 0, 0, 0x00, 0x2A], sim.Chips[2].GetRam()[..8]);
    }

    [Fact]
    public void BesideAMatrixDigitsTurnOnlyWhenAsked()
    {
        using Simulator<TwoGauges> sim = Simulator.Start<TwoGauges>();

        sim.Panel.KeptDigits.Show(7);
        sim.Panel.TurnedDigits.Show(7);
        sim.Panel.Flush();

        Assert.Equal((0x07, 0x38), (sim.Chips[0].GetRam()[2], sim.Chips[1].GetRam()[2]));
    }

    [Fact]
    public void EachOfTheTwentyFourBarsIsWhereItsDriversPutIt()
    {
        using Simulator<AdafruitBargraph24> sim = Simulator.Start<AdafruitBargraph24>();
        BarGraph bar = sim.Panel.Bar;
        for (int index = 0; index < 24; index++)
        {
            foreach ((Ink color, int red, int green) in new[] { (Ink.Red, 1, 0), (Ink.Green, 0, 1), (Ink.Yellow, 1, 1) })
            {
                bar.Clear();
                bar[index] = true;
                bar.SetColor(index, 1, color);
                sim.Panel.Flush();

                byte[] expected = new byte[16];
                (int com, int row) = (index % 12 / 4, (index % 4) + (4 * (index / 12)));
                (expected[2 * com], expected[(2 * com) + 1]) = ((byte)(red << row), (byte)(green << row));
                Assert.Equal(expected, sim.Chips[0].GetRam());
                Assert.Equal(1, bar.Level);
            }
        }
    }

    [Fact]
    public void JoinedBarsKeepTheirColoursAtEveryLevel()
    {
        using Simulator<LongBar> sim = Simulator.Start<LongBar>();
        sim.Panel.Bar.SetColor(0, 25, Ink.Green);
        sim.Panel.Bar.SetColor(25, 23, Ink.Red);

        sim.Panel.Bar.Level = 26;
        sim.Panel.Flush();

        Assert.Equal([0, 0xFF, 0, 0xFF, 0, 0xFF], sim.Chips[0].GetRam()[..6]);
        Assert.Equal([0, 0, 0, 0, 0x40, 0x80], sim.Chips[1].GetRam()[..6]);
        Assert.Throws<ArgumentOutOfRangeException>(() => sim.Panel.Bar.SetColor(0, 1, Ink.Off));
    }

    [Panel, Uses<Ht1621>]
    [Digit("Digits", 0, "minus=0/0 bc=0/1 dp=0/2")]
    [Digit("Digits", 1, "a=1/0 b=1/1 c=1/2 d=1/3 e=2/0 f=2/1 g=2/2 a=3/0")]
    [Led("Celsius", 3, 1, Text = "°C")]
    private partial class ShortMeter;

    [Panel, Tile<Adafruit7Segment>(Rotation = Rotation.Cw180)]
    private partial class CeilingClock;

    [Panel, Tile<Adafruit14Segment>(Across = 2, Reverse = true, Join = true), Tile<Adafruit14Segment>(Rotation = Rotation.Cw180, Join = true)]
    private partial class LongRow;

    [Panel, Tile<AdafruitBargraph24>, Tile<AdafruitBargraph24>(Rotation = Rotation.Cw180, Join = true)]
    private partial class LongBar;

    [Panel(8, 1), Uses<Ht16K33>, Block(0, 0, Rows = "0-7", Coms = "0"), Digits("Digits", Rows = "a b c d e f g", Coms = "1")]
    private partial class Gauge;

    [Panel(16, 1), Tile<Gauge>(0, 0, Rotation = Rotation.Cw180, Name = "Kept"), Tile<Gauge>(8, 0, Rotation = Rotation.Cw180, TurnDigits = true, Name = "Turned")]
    private partial class TwoGauges;
}
