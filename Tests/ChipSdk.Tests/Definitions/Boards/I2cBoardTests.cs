using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Definitions.Chips;

namespace ChipSdk.Tests.Definitions.Boards;

/// <summary>Boards with an HT16K33, against the maps of their makers' schematics and drivers.</summary>
public sealed class I2cBoardTests
{
    [Fact]
    public void Adafruits8x8HasItsColumnsRotatedByOne() => AssertMatrix(Adafruit8x8.Description, width: 8, (x, y) => ((x + 7) % 8, y));

    [Fact]
    public void Adafruits16x8IsUpright() => AssertMatrix(Adafruit16x8.Description, width: 16, (x, y) => (x, y));

    [Fact]
    public void TheFeatherWingsModulesAreTurned() =>
        AssertMatrix(AdafruitFeatherWing8x16.Description, width: 16, (x, y) => ((8 * (x / 8)) + 7 - y, x % 8));

    [Fact]
    public void TheLargeDigitsSkipTheComOfTheMarks()
    {
        using var sim = Simulator.Start<AdafruitLarge7Segment>();
        int[] coms = [0, 1, 3, 4];
        Segments[] onRows = [Segments.A, Segments.B, Segments.C, Segments.D, Segments.E, Segments.F, Segments.G];

        AssertDigits(sim, sim.Panel.Digits, onRows, (digit, index) => $"{index}/{coms[digit]}");
        Assert.All(Enumerable.Range(0, 4), digit => Assert.False(sim.Panel.Digits.GetWiredSegments(digit).HasFlag(Segments.Point)));
    }

    [Theory]
    [InlineData(0x02)]
    [InlineData(0x04)]
    [InlineData(0x08)]
    [InlineData(0x10)]
    public void TheLargeDigitsMarksAreAtAddressFour(byte mask)
    {
        using var sim = Simulator.Start<AdafruitLarge7Segment>();

        sim.Panel.Digits.Colon = mask == 0x02;
        sim.Panel.UpperLeftDot = mask == 0x04;
        sim.Panel.LowerLeftDot = mask == 0x08;
        sim.Panel.UpperRightDot = mask == 0x10;
        sim.Panel.Flush();

        Assert.Equal([0, 0, 0, 0, mask, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], sim.Chips[0].GetRam());
    }

    [Fact]
    public void OnSparkFunsBoardTheComPicksTheSegment()
    {
        using var sim = Simulator.Start<SparkFunQwiicAlphanumeric>();
        Segments[] onFirstRows = [Segments.A, Segments.B, Segments.C, Segments.D, Segments.E, Segments.F, Segments.G1];
        Segments[] onSecondRows = [Segments.G2, Segments.H, Segments.J, Segments.K, Segments.N, Segments.M, Segments.L];

        AssertDigits(sim, sim.Panel.Digits, onFirstRows, (digit, com) => $"{digit}/{com}");
        AssertDigits(sim, sim.Panel.Digits, onSecondRows, (digit, com) => $"{digit + 4}/{com}");
    }

    /// <summary>The strokes, which the names of segments alone do not pin down, and the two marks.</summary>
    [Theory]
    [InlineData("/   ", "4/3 4/6")]
    [InlineData("\\   ", "4/1 4/4")]
    [InlineData("|   ", "4/2 4/5")]
    [InlineData("  :  ", "8/0")]
    [InlineData("   . ", "8/1")]
    public void SparkFunsStrokesAndMarksAreInPlace(string text, string pins)
    {
        using var sim = Simulator.Start<SparkFunQwiicAlphanumeric>();

        sim.Panel.Digits.Show(text);

        Assert.Equal(pins, LitPins.AfterFlush(sim));
    }

    [Fact]
    public void PimoronisBoardsHaveADigitOnEachCom()
    {
        Segments[] onRows =
        [
            Segments.A, Segments.B, Segments.C, Segments.D, Segments.E, Segments.F, Segments.G1, Segments.G2,
            Segments.H, Segments.J, Segments.K, Segments.L, Segments.M, Segments.N, Segments.Point,
        ];
        using var phat = Simulator.Start<FourLetterPhat>();
        using var hat = Simulator.Start<RainbowHat>();

        AssertDigits(phat, phat.Panel.Digits, onRows, (digit, row) => $"{row}/{digit}");
        AssertDigits(hat, hat.Panel.Digits, onRows, (digit, row) => $"{row}/{digit}");
    }

    private static void AssertMatrix(PanelDescription board, int width, Func<int, int, (int Row, int Com)> pinsOf)
    {
        Assert.Equal((width, 8), (board.Width, board.Height));
        RamMap.AssertEachPixel(board, words: 16, (x, y) =>
        {
            (int row, int com) = pinsOf(x, y);
            return ((2 * com) + (row / 8), row % 8);
        });
    }

    /// <summary>Lights each segment of four digits alone. <paramref name="pinsOf"/> gives ROW/COM for a digit and the index of a segment.</summary>
    private static void AssertDigits<TPanel>(Simulator<TPanel> sim, SegmentDisplay digits, Segments[] segments, Func<int, int, string> pinsOf)
        where TPanel : IPanel
    {
        Assert.Equal(4, digits.Count);
        for (int digit = 0; digit < 4; digit++)
        {
            for (int index = 0; index < segments.Length; index++)
            {
                digits.Clear();
                digits[digit] = segments[index];
                Assert.Equal(pinsOf(digit, index), LitPins.AfterFlush(sim));
            }
        }

        Assert.Empty(sim.Findings);
    }
}
