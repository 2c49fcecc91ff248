using System.Globalization;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Animations;

public class DigitalClockTests
{
    private readonly TestClock _clock = new() { WallClock = new DateTimeOffset(2026, 1, 15, 22, 48, 0, TimeSpan.Zero) };

    [Theory]
    [InlineData("h:mm tt", "10:48 PM")]
    [InlineData("yyyy-MM-dd HH:mm", "--")]
    public void ATimeThatDoesNotFitTakesASmallerFontOrIsDashes(string format, string expected) =>
        AssertShows(expected, Font.Tiny, new Stage(new DigitalClock(format, _clock) { Culture = CultureInfo.InvariantCulture }, 32, 8));

    [Fact]
    public void AFontThatIsTooTallGivesWay() =>
        AssertShows("22:48", Font.Default, new Stage(new DigitalClock("HH:mm", _clock) { Font = Font.Large }, 32, 8));

    [Fact]
    public void TheColonBlinksAndTheNumeralsStandStill()
    {
        var stage = new Stage(new DigitalClock("HH:mm", _clock) { BlinkColon = true }, 32, 8);

        _clock.Pass(Seconds(0.499));
        AssertShows("22:48", Font.Default, stage);
        _clock.Pass(Seconds(0.001));
        AssertShows("22 48", Font.Default, stage);
    }

    [Fact]
    public void AClockInAnAlertTakesTheHostsTimeAndZoneAndTheHostHearsOfTheAlert()
    {
        var host = new FrameHost(_clock, TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(3), null, null));
        var (board, inner) = (new Signboard(), new Signboard());
        board.AddZone(0, 0, 32, 8, inner);
        var stage = new Stage(board, 32, 8) { Frame = { Host = host } };
        stage.At(0);
        Assert.False(host.ShowsAlert);

        inner.Alerts.Add(new Message(new DigitalClock()));

        AssertShows("01:48", Font.Default, stage);
        Assert.True(host.ShowsAlert);
    }

    private static void AssertShows(string text, Font font, Stage stage)
    {
        var expected = new Frame(32, 8);
        expected.DrawText(16, (8 - font.Height) / 2, text, font: font, alignment: TextAlignment.Center);
        Assert.InRange(font.Measure(text).Width, 1, 32);
        Assert.Equal(expected.ToString(), Art(stage.At(0)).ToString());
    }
}
