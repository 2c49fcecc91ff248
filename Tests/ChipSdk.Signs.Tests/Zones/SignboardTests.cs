using System.Globalization;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Zones;

public class SignboardTests
{
    private readonly Signboard _board = new();

    [Fact]
    public void EachZoneHasItsOwnOriginAndEdgesAndLaterOnesAreOnTop()
    {
        _board.AddZone(1, 0, 4, 2, (frame, _) => frame.FillRectangle(-9, -9, 99, 99));
        _board.AddZone(3, 1, 3, 1, (frame, time) => frame.DrawPixel((int)time.TotalSeconds, 0));

        Assert.Equal(".####./.###.. .####./.##.#. .####./.##..#", new Stage(_board, 6, 2).Play(0, 2));
    }

    [Fact]
    public void AnAlertTakesTheWholeSignAndWhatWasShowingResumes()
    {
        var news = new Playlist();
        news.Add(new Message(Art("#..##.#")) { Pause = TimeSpan.Zero, PixelsPerSecond = 1 });
        _board.AddZone(0, 0, 3, 1, news);
        var stage = new Stage(_board, 5);
        Assert.Equal("#.... ..#..", stage.Play(0, 1));

        _board.Alerts.Add(new Message(Art("#####")) { Hold = Seconds(2) });
        _board.Alerts.Add(new Message(Art("#.#.#")) { Hold = Seconds(1) });

        Assert.Equal("##### ##### #.#.# ..#.. .##.. ##...", stage.Play(2, 7));
    }

    [Fact]
    public void AnAlertCanStayUntilItIsRemovedAndCanKeepToOneZone()
    {
        var inner = new Signboard();
        inner.AddZone(new Sprite(Seconds(1), Art("#."), Art(".#")));
        _board.AddZone(0, 0, 2, 1, inner);
        _board.AddZone(3, 0, 1, 1, (frame, _) => frame.Fill());
        var stage = new Stage(_board, 4);
        stage.Play(0, 1);

        inner.Alerts.Add(new Message(Art("##")) { Id = "door", Repeat = Message.UntilRemoved });
        Assert.Equal(["##.#"], stage.Play(2, 20).Split(' ').Distinct());
        inner.Alerts.Remove("door");

        Assert.Equal(".#.# #..#", stage.Play(21, 22));
    }

    [Fact]
    public void AZoneThatThrowsLeavesTheOthersDrawn()
    {
        _board.AddZone(0, 0, 1, 1, (_, _) => throw new TimeoutException("No sensor."));
        _board.AddZone(1, 0, 1, 1, (frame, _) => frame.Fill());
        var frame = new Frame(2, 1);

        Assert.Throws<TimeoutException>(() => _board.Draw(frame, TimeSpan.Zero));
        Assert.Equal(".#\n", frame.ToString());
    }

    [Fact]
    public void AZoneThatDoesNotFitIsAnError()
    {
        _board.AddZone(30, 0, 3, 8, new Playlist());

        ArgumentException error = Assert.Throws<ArgumentException>(() => _board.Draw(new Frame(32, 8), TimeSpan.Zero));
        Assert.StartsWith("The zone of 3 by 8 at (30, 0) does not fit on a sign of 32 by 8.", error.Message);
        Assert.Throws<ArgumentOutOfRangeException>("width", () => _board.AddZone(0, 0, 0, 8, new Playlist()));
    }

    [Fact]
    public void AClockShowsTheTimeOfItsZoneInItsCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.DateTimeFormat.PMDesignator = "pip";
        var clock = new DigitalClock("h:mm tt", new TestClock()) { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Asia/Kolkata"), Culture = culture };
        var expected = new Frame(48, 10);
        expected.DrawText(24, 1, "6:04 pip", alignment: TextAlignment.Center);

        Assert.Equal(expected.ToString(), Art(new Stage(clock, 48, 10).At(0)).ToString());
        Assert.Throws<FormatException>(() => new DigitalClock("HH'mm"));
    }

    [Theory]
    [InlineData("HH:mm", "12:34")]
    [InlineData("HH", "12")]
    [InlineData("HHmm", "1234")]
    public void AClockLosesNoColumnInAZoneOfItsOwnWidth(string format, string text)
    {
        var expected = new Frame(Font.Default.Measure(text).Width, 8);
        expected.DrawText(0, 0, text);

        Assert.Equal(expected.ToString(), Art(new Stage(new DigitalClock(format, new TestClock()), expected.Width, 8).At(0)).ToString());
    }
}
