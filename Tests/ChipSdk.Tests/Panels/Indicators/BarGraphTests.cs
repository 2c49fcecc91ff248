namespace ChipSdk.Tests.Panels.Indicators;

public sealed class BarGraphTests
{
    private readonly RamImage _ram = new([PartMaker.Chip]);
    private readonly BarGraph _bar;

    public BarGraphTests() => _bar = new BarGraph(new PartMaker().Bar("Level", 8), _ram);

    [Theory]
    [InlineData(0, 0b0000_0000)]
    [InlineData(3, 0b0000_0111)]
    [InlineData(8, 0b1111_1111)]
    public void ALevelLightsFromTheLowEndAndDarkensTheRest(int level, byte expected)
    {
        _ram.Bytes[0] = 0b1010_1010;

        _bar.Level = level;

        Assert.Equal([expected, 0], _ram.Bytes[..2].ToArray());
        Assert.Equal(level, _bar.Level);
    }

    [Theory]
    [InlineData(-20, 0)]
    [InlineData(-15.1, 0)]
    [InlineData(-15, 1)]
    [InlineData(5, 3)]
    [InlineData(60, 8)]
    [InlineData(1e300, 8)]
    [InlineData(double.NegativeInfinity, 0)]
    [InlineData(double.NaN, 0)]
    public void AReadingGoesToTheNearestLed(double value, int expected)
    {
        _bar.Level = 5;

        _bar.Show(value, min: -20, max: 60);

        Assert.Equal(expected, _bar.Level);
    }

    [Fact]
    public void SingleLedsCanBeSetAndCleared()
    {
        _bar.Level = 2;
        _bar[0] = false;
        _bar[6] = true;
        Assert.Equal((0b0100_0010, true, false), (_ram.Bytes[0], _bar[6], _bar[5]));

        _bar.Clear();
        Assert.Equal(0, _ram.Bytes[0]);
    }

    [Fact]
    public void AWrongCallNamesTheCauseAndChangesNothing()
    {
        _bar.Level = 3;

        AssertRefused("Level is 9, but must be from 0 to 8", () => _bar.Level = 9);
        AssertRefused("index is 8, but must be from 0 to 7", () => _bar[8] = true);
        AssertRefused("max is 2, but must be a finite amount above min, which is 2", () => _bar.Show(1, 2, 2));
        AssertRefused("max is NaN", () => _bar.Show(1, 0, double.NaN));
        AssertRefused("min is -Infinity, but must be a finite number", () => _bar.Show(1, double.NegativeInfinity, 2));
        Assert.Equal(3, _bar.Level);
    }

    private static void AssertRefused(string cause, Action call) =>
        Assert.StartsWith(cause, Assert.Throws<ArgumentOutOfRangeException>(call).Message, StringComparison.Ordinal);
}
