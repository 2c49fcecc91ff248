using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Drawing;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.EndToEnd;

public class SameRamTests
{
    public static TheoryData<Type, Wiring, bool> Setups
    {
        get
        {
            var setups = new TheoryData<Type, Wiring, bool>();
            foreach (Wiring wiring in Enum.GetValues<Wiring>())
            {
                Type[] chains = wiring == Wiring.Spi ? [typeof(Sure3208)] : [typeof(Sure3208), typeof(Chain3), typeof(Chain8)];
                foreach (Type chain in chains)
                {
                    setups.Add(chain, wiring, false);
                    setups.Add(chain, wiring, true);
                }
            }

            return setups;
        }
    }

    [Theory]
    [MemberData(nameof(Setups))]
    public void RandomDrawingLeavesTheDatasheetsRamOnEveryWiring(Type chain, Wiring wiring, bool keepsCutShortWords)
    {
        var options = new SimulatorOptions { Wiring = wiring, KeepCutShortWords = keepsCutShortWords, LogCapacity = 0 };
        using Simulator<IPanel> sim = Simulator.Start(Scribble.DescriptionOf(chain), options);
        var dice = new Dice(seed: 3);
        Frame frame = sim.Panel.Frame;

        for (int round = 0; round < 40; round++)
        {
            Draw(frame, dice);
            sim.Panel.Flush();

            Assert.Equal(RamOf(frame), sim.Chips.SelectMany(chip => chip.GetRam()));
        }

        Assert.Empty(sim.Findings);
    }

    [Theory]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.SpiWithShiftRegister)]
    public void AShiftRegisterWorksFromAnyPowerOnContents(Wiring wiring) => Dice.Check(rounds: 48, dice =>
    {
        using var sim = Simulator.Start<Chain3>(new SimulatorOptions { Wiring = wiring, JunkSeed = dice.Next() });
        sim.Panel.Frame.TogglePixels(dice, count: 10);
        sim.Panel.Flush();

        sim.AssertShowsItsFrame();
        Assert.Empty(sim.Findings);
    });

    private static void Draw(Frame frame, Dice dice)
    {
        switch (dice.Next(5))
        {
            case 0:
                frame.TogglePixels(dice, count: dice.Next(1, 30));
                break;
            case 1:
                frame.FillRectangle(dice.Next(frame.Width), dice.Next(8), dice.Next(100), dice.Next(8), dice.Ink());
                break;
            case 2:
                frame.Shift(Direction.Left, dice.Next(1, 3));
                break;
            case 3:
                // The last word and the first are neighbours to an SPI port's padding.
                frame.Toggle(frame.Width - 1, 7);
                frame.Toggle(dice.Next(2), dice.Next(8));
                break;
            default:
                frame.Fill(dice.Ink());
                break;
        }
    }

    /// <summary>The address is 2 × ROW + COM / 4 and the bit is COM % 4, chip after chip.</summary>
    private static byte[] RamOf(Frame frame)
    {
        byte[] words = new byte[2 * frame.Width];
        for (int x = 0; x < frame.Width; x++)
        {
            for (int y = 0; y < 8; y++)
            {
                words[(2 * x) + (y / 4)] |= (byte)(frame[x, y] == Ink.Off ? 0 : 1 << (y % 4));
            }
        }

        return words;
    }
}
