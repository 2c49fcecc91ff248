using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>The shipped modules, against the wiring that their published drivers show.</summary>
public class ModuleTests
{
    [Fact]
    public void TheSevenSegmentBackpackSkipsTheColonsCom()
    {
        Segments[] onRows = [Segments.A, Segments.B, Segments.C, Segments.D, Segments.E, Segments.F, Segments.G, Segments.Point];
        int[] coms = [0, 1, 3, 4];
        using var sim = Simulator.Start<Adafruit7Segment>();
        for (int digit = 0; digit < 4; digit++)
        {
            for (int row = 0; row < 8; row++)
            {
                ShowAlone(sim.Panel, sim.Panel.Digits, digit, onRows[row]);
                RamMap.AssertOnly(sim, 16, (2 * coms[digit], row));
            }
        }

        sim.Panel.Digits.Clear();
        sim.Panel.Digits.Colon = true;
        sim.Panel.Flush();
        RamMap.AssertOnly(sim, 16, (0x04, 1));
    }

    [Fact]
    public void TheFourteenSegmentBackpackHasADigitOnEachCom()
    {
        Segments[] onRows =
        [
            Segments.A, Segments.B, Segments.C, Segments.D, Segments.E, Segments.F, Segments.G1, Segments.G2,
            Segments.H, Segments.J, Segments.K, Segments.L, Segments.M, Segments.N, Segments.Point,
        ];
        using var sim = Simulator.Start<Adafruit14Segment>();
        for (int digit = 0; digit < 4; digit++)
        {
            for (int row = 0; row < 15; row++)
            {
                ShowAlone(sim.Panel, sim.Panel.Digits, digit, onRows[row]);
                RamMap.AssertOnly(sim, 16, ((2 * digit) + (row / 8), row % 8));
            }
        }
    }

    /// <summary>The diagonals and verticals, which the names of segments alone do not pin down.</summary>
    [Theory]
    [InlineData("/", 10, 11)]
    [InlineData("\\", 8, 13)]
    [InlineData("|", 9, 12)]
    public void TheFourteenSegmentBackpacksStrokesLeanTheRightWay(string text, int upperRow, int lowerRow)
    {
        using var sim = Simulator.Start<Adafruit14Segment>();
        sim.Panel.Digits.Show(text + "   ");
        sim.Panel.Flush();
        Assert.Equal((1 << upperRow) | (1 << lowerRow), BitConverter.ToUInt16(sim.Chips[0].GetRam()));
    }

    [Fact]
    public void TheMiniMatrixHasItsColumnsRotatedByOne() => RamMap.AssertEachPixel(AdafruitMini8x8.Description, 16, (x, y) => (2 * y, (x + 7) % 8));

    [Theory]
    [InlineData(Ink.Green, 0)]
    [InlineData(Ink.Red, 1)]
    public void TheBicolourMatrixHasGreenInTheFirstByteOfACom(Ink ink, int offset) =>
        RamMap.AssertEachPixel(AdafruitBicolor8x8.Description, 16, (x, y) => ((2 * y) + offset, x), ink);

    [Fact]
    public void TheLcdsDigitsRunFromTheRight()
    {
        (Segments Segment, int Word, int Com)[] wiring =
        [
            (Segments.C, 0, 1), (Segments.B, 0, 2), (Segments.A, 0, 3),
            (Segments.D, 1, 0), (Segments.E, 1, 1), (Segments.G, 1, 2), (Segments.F, 1, 3),
        ];
        using var sim = Simulator.Start<SixDigitLcd>();
        for (int digit = 0; digit < 6; digit++)
        {
            foreach ((Segments segment, int word, int com) in wiring)
            {
                ShowAlone(sim.Panel, sim.Panel.Digits, digit, segment);
                RamMap.AssertOnly(sim, 32, (10 - (2 * digit) + word, com));
            }
        }
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(4, 2)]
    [InlineData(5, 0)]
    public void TheLcdHasAPointLeftOfItsLastThreeDigits(int digitOnTheRight, int seg)
    {
        using var sim = Simulator.Start<SixDigitLcd>();
        ShowAlone(sim.Panel, sim.Panel.Digits, digitOnTheRight - 1, Segments.Point);
        RamMap.AssertOnly(sim, 32, (seg, 0));
    }

    [Theory]
    [InlineData(0, 6)]
    [InlineData(1, 8)]
    [InlineData(2, 10)]
    public void TheLcdsBatteryFillsFromTheBottom(int bar, int seg)
    {
        using var sim = Simulator.Start<SixDigitLcd>();
        sim.Panel.Battery[bar] = true;
        sim.Panel.Flush();
        RamMap.AssertOnly(sim, 32, (seg, 0));
    }

    [Theory]
    [InlineData(typeof(SixDigitLcd), "29 18 00 05 01 03")]
    [InlineData(typeof(Sure0832), "00 28 14 18 01 AF 03")]
    [InlineData(typeof(SureDP016), "00 2C 14 18 01 AF 03")]
    [InlineData(typeof(HalfBiasLcd), "24 18 00 05 01 03")]
    public void StartUpHasEveryCommandOfThePublishedDriver(Type panel, string codes)
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        using var started = (IPanel)Activator.CreateInstance(panel, bus, 0)!;

        IEnumerable<char[]> commands = pins.Frames.Where(frame => frame.StartsWith("100", StringComparison.Ordinal)).SelectMany(frame => frame[3..].Chunk(9));
        Assert.Superset(codes.Split(' ').ToHashSet(), commands.Select(bits => $"{Convert.ToInt32(new string(bits, 0, 8), 2):X2}").ToHashSet());
    }

    [Fact]
    public void SuresOlderBoardsAreUpright()
    {
        (PanelDescription small, PanelDescription tall) = (Sure0832.Description, SureDP016.Description);
        Assert.Equal((32, 8, 24, 16), (small.Width, small.Height, tall.Width, tall.Height));
        RamMap.AssertEachPixel(small, 64, (x, y) => ((2 * x) + (y / 4), y % 4));
        RamMap.AssertEachPixel(tall, 96, (x, y) => ((4 * x) + (y / 4), y % 4));
    }

    private static void ShowAlone(IPanel panel, SegmentDisplay digits, int digit, Segments segment)
    {
        digits.Clear();
        digits[digit] = segment;
        panel.Flush();
    }
}

[Panel(32, 3)]
[Tile<ChipSdk.Chips.Ht1621>(0, 0, Coms = 3, Setup = "BiasCom(bias: Half)")]
internal sealed partial class HalfBiasLcd;
