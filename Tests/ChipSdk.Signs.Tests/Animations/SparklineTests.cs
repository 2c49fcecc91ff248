using System.Drawing;

namespace ChipSdk.Signs.Tests.Animations;

public class SparklineTests
{
    [Theory]
    [InlineData(new double[0], "..../..../..../....")]
    [InlineData(new double[] { 7, 7 }, "..../..##/..../....")]
    [InlineData(new double[] { 1000, 10, 11, 13, 10 }, "..#./..##/.#.#/#..#")]
    [InlineData(new[] { 0, double.NaN, 3, double.PositiveInfinity }, "..#./..../..../#...")]
    [InlineData(new[] { double.MinValue, double.MaxValue }, "...#/...#/...#/..#.")]
    public void TheLatestValuesFillTheHeight(double[] values, string expected) => Assert.Equal(expected, Show(new Sparkline(), values));

    [Fact]
    public void ADarkColourShowsOnLedsThatAreOnOrOff()
    {
        var chart = new Sparkline { Color = System.Drawing.Color.DarkGreen };
        chart.Add(1);

        Assert.Equal(".G", new Stage(chart, 2, 1, FrameFormat.TwoColor).At(0));
    }

    [Fact]
    public void AFixedScaleHoldsValuesOutsideItAtItsEdges() =>
        Assert.Equal("...G/..GG/.GGG/GGGG", Show(new Sparkline(0, 30) { Bars = true, Color = Color.Lime }, [-5, 10, 20, 99], FrameFormat.TwoColor));

    [Fact]
    public void OldValuesMakeWayForNewOnes() =>
        Assert.Equal("...#/..#./.#../#...", Show(new Sparkline(), [.. Enumerable.Range(0, 8194).Select(value => (double)value)]));

    [Fact]
    public void AScaleMustRise() => Assert.Throws<ArgumentException>(() => new Sparkline(5, 5));

    private static string Show(Sparkline chart, double[] values, FrameFormat format = FrameFormat.OneColor)
    {
        Array.ForEach(values, chart.Add);
        return new Stage(chart, 4, 4, format).At(0);
    }
}
