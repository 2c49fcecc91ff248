using System.Drawing;
using System.Text;
using ChipSdk.Tool.Hardware;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Showing;

namespace ChipSdk.Tool.Tests.Showing;

/// <summary>What a long scroll costs, counted in work and never in real time.</summary>
public sealed class ScrollCostTests
{
    [Fact]
    public void TenTimesTheTextTakesTenTimesTheGlyphLookUps()
    {
        long few = LookUpsToScroll(characters: 100);

        Assert.InRange(LookUpsToScroll(characters: 1000), 5 * few, 10 * few);
    }

    [Theory]
    [InlineData("Sure3216")]
    [InlineData("SixDigitLcd")]
    [InlineData("UnicornHatMini")]
    public void ASimulatedBusKeepsItsChipsTimingWithoutTheRealClock(string name)
    {
        PanelDescription board = BoardLoader.Load(name);

        // On the real clock, no two runs would last as many nanoseconds.
        Assert.Equal(DurationOfAFlush(board), DurationOfAFlush(board));
    }

    [Fact]
    public void ASimulatedBusKeepsALongestPulseToo() =>
        Assert.StartsWith("#", ToolRun.Of("show", "--test", "--chip", "Ht1622").Success(), StringComparison.Ordinal);

    private static long DurationOfAFlush(PanelDescription board)
    {
        using var connection = Connection.ToSimulated(board);
        using IPanel panel = connection.Start(board, brightness: null);
        long start = connection.Simulation!.Bus.Clock.Now;

        TestPattern.Draw(panel, board);
        panel.Flush();

        Assert.Empty(connection.Simulation.Findings);
        Assert.NotSame(BusClock.Real, connection.Simulation.Bus.Clock);
        return connection.Simulation.Bus.Clock.Now - start;
    }

    private static long LookUpsToScroll(int characters)
    {
        long lookUps = 0;
        var glyphs = new Dictionary<int, Glyph>(EqualityComparer<int>.Create((left, right) => left == right, CountLookUp))
        {
            ['a'] = Font.Default.Find('a')!,
            [Rune.ReplacementChar.Value] = Font.Default.Replacement,
        };
        Content text = Content.OfText(new Frame(32, 8), new string('a', characters), new Font(8, 7, glyphs), Color.White);
        Motion scroll = Motion.OfScroll(text, stepsPerSecond: 1);
        for (int step = 0; step < scroll.Steps.Count; step++)
        {
            scroll.Draw(TimeSpan.FromSeconds(step));
        }

        return lookUps;

        int CountLookUp(int character)
        {
            lookUps++;
            return character;
        }
    }
}
