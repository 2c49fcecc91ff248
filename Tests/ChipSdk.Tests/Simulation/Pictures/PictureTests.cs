using ChipSdk.Simulation;
using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class PictureTests
{
    private readonly Picture _meter = Bench.Meter().Picture();

    [Fact]
    public void TextIsTheMatrixAndThenALineForEachIndicator() =>
        Assert.Equal("#..\n.##\nVolts: \" 3.30\"\nLevel: ###.....\nAlarm: on\n", _meter.ToString());

    [Fact]
    public void OnlyTwoColorPixelsHaveLettersAndGapsAreDots()
    {
        Picture picture = Bench.Colors().Picture();

        Assert.Equal("RGY..#\n", picture.ToString());
        Assert.Equal([Ink.Red, Ink.Green, Ink.Yellow, Ink.Off, Ink.Off, Ink.On], Enumerable.Range(0, 6).Select(x => picture[x, 0]));
    }

    [Fact]
    public void IndicatorsAreFoundByName()
    {
        Assert.Equal(" 3.30", _meter.GetText("Volts"));
        Assert.Equal(Segments.A | Segments.B | Segments.C | Segments.D | Segments.G | Segments.Point, _meter.GetSegments("Volts", 1));
        Assert.Equal((3, true, false), (_meter.GetLevel("Level"), _meter.IsLit("Level", 2), _meter.IsLit("Level", 3)));
        Assert.True(_meter.IsLit("Alarm"));
    }

    [Fact]
    public void EachPixelHasTheBrightnessAndBlinkOfItsChip()
    {
        PixelBlock[] blocks = [new(0, 0, 2, 1, new RamBit(0, 0), 1, 0), new(2, 0, 2, 1, new RamBit(1, 0), 1, 0)];
        var panel = new PanelDescription { Name = "Pair", Width = 4, Height = 1, Chips = [PartMaker.Chip, PartMaker.Chip], Blocks = [.. blocks] };
        TimeSpan second = TimeSpan.FromSeconds(1);

        var picture = new Picture(panel, [new ChipOutput([0b01], 0.25, TimeSpan.Zero), new ChipOutput([0b01], 1, second)]);

        Assert.Equal([4, 0, 16, 0], Enumerable.Range(0, 4).Select(x => picture.GetBrightness(x, 0)));
        Assert.Equal([TimeSpan.Zero, TimeSpan.Zero, second, TimeSpan.Zero], Enumerable.Range(0, 4).Select(x => picture.GetBlinkPeriod(x, 0)));
    }

    [Fact]
    public void AWrongQuerySaysWhatThereIs()
    {
        AssertRefused("Meter has no digits called \"volts\". It has Volts.", () => _meter.GetText("volts"));
        AssertRefused("Sign has no led called \"Alarm\". It has none.", () => Bench.Matrix(1, 1).Picture().IsLit("Alarm"));
        AssertRefused("x is 3, but must be from 0 to 2", () => _meter[3, 0]);
        AssertRefused("digit is 4, but must be from 0 to 3", () => _meter.GetSegments("Volts", 4));
        AssertRefused("index is 8, but must be from 0 to 7", () => _meter.IsLit("Level", 8));
    }

    [Fact]
    public void TheAssertionIgnoresIndentationAndLineEndings() =>
        Assert.Null(Record.Exception(() => _meter.AssertShows("\r\n\t#..  \r\n    .##\r\n\r\n Volts: \" 3.30\"\rLevel: ###.....\nAlarm: on")));

    [Fact]
    public void AFailureShowsBothPicturesAndWhereTheyDiffer()
    {
        Picture picture = Bench.Matrix(4, 2).Light("#..#" + ".##.").Picture();

        Assert.Equal(
            """
            Sign does not show the expected picture. The first difference is at x = 2, y = 1: '#', not '.'.

              Expected      Actual        Differences
              #..#          #..#          ....
              .#.#          .##.          ..XX

            """,
            FailureOf(picture, "#..#\n.#.#"));
    }

    [Fact]
    public void WidePicturesAreShownOneAboveTheOther()
    {
        string dots = new('.', 39);

        string message = FailureOf(Bench.Matrix(40, 1).Picture(), dots + "#");

        Assert.EndsWith($"\n\n  Expected\n  {dots}#\n\n  Actual\n  {dots}.\n\n  Differences\n  {dots}X\n", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "It has 5 lines, not 0.")]
    [InlineData("#..\n.##", "It has 5 lines, not 2.")]
    [InlineData("#..\n.##.\n1\n2\n3", "Row 1 has 3 pixels, not 4.")]
    [InlineData("#..\n.##\nVolts: \"3.30\"\n2\n3", "It has Volts: \" 3.30\", not Volts: \"3.30\".")]
    [InlineData("#..\n.\e#\n1\n2\n3", "x = 1, y = 1: '#', not '?'.")]
    public void AFailureSaysWhatKindItIs(string expected, string summary) =>
        Assert.Contains(summary, FailureOf(_meter, expected), StringComparison.Ordinal);

    private static string FailureOf(Picture picture, string expected) =>
        Assert.Throws<PictureMismatchException>(() => picture.AssertShows(expected)).Message;

    private static void AssertRefused(string cause, Func<object> query) =>
        Assert.StartsWith(cause, Assert.ThrowsAny<ArgumentException>(query).Message, StringComparison.Ordinal);
}
