using System.Globalization;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using Pins = (int Chip, int Row, int Com);

namespace ChipSdk.Tests.Definitions.Boards;

/// <summary>Lights each LED of the HT1632C boards by itself, and looks at the chips' RAM.</summary>
public sealed class BoardTests
{
    [Theory]
    [InlineData(typeof(Adafruit16x24), 24, 16)]
    [InlineData(typeof(Sure3208), 32, 8)]
    [InlineData(typeof(Sure2416), 24, 16)]
    [InlineData(typeof(Sure3216), 32, 16)]
    [InlineData(typeof(JyMcu3208), 32, 8)]
    [InlineData(typeof(FireBeetle24x8), 24, 8)]
    public void EachLedIsWhereTheBoardsFormulaPutsIt(Type board, int width, int height)
    {
        Ink[] colors = board == typeof(Sure3216) ? [Ink.Red, Ink.Green] : [Ink.On];
        IEnumerable<Led> leds =
            from y in Enumerable.Range(0, height)
            from x in Enumerable.Range(0, width)
            from color in colors
            select new Led(x, y, color, Formula(board, x, y, color == Ink.Red));

        AssertWiring(board, [.. leds]);
    }

    [SharedTheory]
    [InlineData(typeof(Adafruit16x24), "adafruit-16x24")]
    [InlineData(typeof(Sure3208), "sure-3208")]
    [InlineData(typeof(Sure2416), "sure-2416")]
    [InlineData(typeof(Sure3216), "sure-3216")]
    [InlineData(typeof(JyMcu3208), "jy-mcu-3208")]
    [InlineData(typeof(FireBeetle24x8), "dfrobot-firebeetle-24x8")]
    public void EachLedIsWhereTheBoardsOwnDriverPutsIt(Type board, string map)
    {
        static Led Parse(string line)
        {
            string[] cells = line.Split(',');
            int Number(int column) => int.Parse(cells[column], CultureInfo.InvariantCulture);
            return new Led(Number(0), Number(1), Enum.Parse<Ink>(cells[2], ignoreCase: true), (Number(3), Number(4), Number(5)));
        }

        AssertWiring(board, [.. File.ReadLines(Repository.SharedPath($"boards/{map}.csv")).Skip(1).Select(Parse)]);
    }

    [Theory]
    [InlineData(typeof(Adafruit16x24), 1, "ComOption(NMos, Sixteen)")]
    [InlineData(typeof(Sure3208), 1, "ComOption(NMos, Eight)")]
    [InlineData(typeof(Sure2416), 1, "ComOption(NMos, Sixteen)")]
    [InlineData(typeof(Sure3216), 4, "ComOption(NMos, Eight)")]
    [InlineData(typeof(JyMcu3208), 1, "ComOption(NMos, Eight)")]
    [InlineData(typeof(FireBeetle24x8), 1, "ComOption(NMos, Sixteen)")]
    public void EachChipIsItsOwnMasterInTheBoardsMode(Type board, int chips, string commons)
    {
        using Simulator<IPanel> sim = Simulator.Start(DescriptionOf(board));

        Assert.Equal(Enumerable.Range(0, chips), sim.Log.Where(entry => entry.Text == commons).Select(entry => entry.Chip).Order());
        Assert.Equal(Enumerable.Range(0, chips), sim.Log.Where(entry => entry.Text == "RcMasterMode").Select(entry => entry.Chip).Order());
    }

    [SharedTheory]
    [InlineData(typeof(Adafruit16x24), "adafruit-16x24")]
    [InlineData(typeof(Sure3208), "sure-3208")]
    [InlineData(typeof(Sure3216), "sure-3216")]
    public void ACaptureOfTheBoardsOwnDriverLeavesItsPicture(Type board, string name)
    {
        using FileStream edges = File.OpenRead(Repository.SharedPath($"captures/{name}.vcd"));

        BusCapture capture = BusCapture.Replay(edges, DescriptionOf(board));

        Assert.Equal(File.ReadAllLines(Repository.SharedPath($"captures/{name}.txt")), capture.Picture.ToString().TrimEnd().Split('\n'));
    }

    private static Pins Formula(Type board, int x, int y, bool isRed) => board.Name switch
    {
        nameof(Adafruit16x24) => (0, (8 * (x / 8)) + (y % 8), (8 * (y / 8)) + (x % 8)),
        nameof(Sure3216) => ((2 * (y / 8)) + (x / 16), (x % 16) + (isRed ? 16 : 0), y % 8),
        nameof(JyMcu3208) => (0, (8 * (x / 8)) + y, x % 8),
        _ => (0, x, y),
    };

    private static PanelDescription DescriptionOf(Type board) => (PanelDescription)board.GetProperty("Description")!.GetValue(null)!;

    private static void AssertWiring(Type board, Led[] leds)
    {
        using Simulator<IPanel> sim = Simulator.Start(DescriptionOf(board));
        Frame frame = sim.Panel.Frame;
        Assert.Equal(leds.Length, frame.Width * frame.Height * (frame.IsTwoColor ? 2 : 1));

        foreach (Led led in leds)
        {
            frame.Clear();
            frame[led.X, led.Y] = led.Color;
            sim.Panel.Flush();

            Assert.Equal(led, led with { Pins = Assert.Single(LitPins.Of(sim)) });
        }
    }

    private sealed record Led(int X, int Y, Ink Color, Pins Pins);
}
