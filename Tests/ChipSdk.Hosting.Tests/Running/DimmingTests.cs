using System.Globalization;

namespace ChipSdk.Hosting.Tests.Running;

public class DimmingTests
{
    private const string Night = "Brightness=12 Dimming:0:From=22:00 Dimming:0:To=07:00 Dimming:0:Brightness=2";
    private const string SmallHours = "Dimming:1:From=02:30 Dimming:1:To=05:00 Dimming:1:Brightness=0";

    // Warsaw is at UTC+1, and at UTC+2 from 01:00 UTC on 29 March 2026 until 01:00 UTC on 25 October.
    [Theory]
    [InlineData("01-15 20:59:59 = 12", "01-15 21:00:00 = 2", "01-15 23:00:00 = 2", "01-16 01:30:00 = 0", "01-16 04:00:00 = 2", "01-16 06:00:00 = 12")]
    [InlineData("03-29 00:59:59 = 2", "03-29 01:00:00 = 0", "03-29 03:00:00 = 2", "03-29 05:00:00 = 12", "03-29 20:00:00 = 2")]
    [InlineData("10-25 00:30:00 = 0", "10-25 01:00:00 = 2", "10-25 01:30:00 = 0", "10-25 05:59:59 = 2", "10-25 06:00:00 = 12")]
    [InlineData("06-01 01:00:00 = 0", "01-01 12:00:00 = 12", "12-31 22:00:00 = 2")]
    public async Task TheBrightnessFollowsTheWallClockFromTheFirstFrame(params string[] moments)
    {
        using var host = new TestHost<I2cSign>($"{Night} {SmallHours} TimeZone=Europe/Warsaw");
        host.Clock.WallClock = TimeOf(moments[0]);
        await host.StartAsync();

        foreach (string moment in moments)
        {
            if (moment != moments[0])
            {
                host.Clock.WallClock = TimeOf(moment);
                host.Run(1);
            }

            Assert.Equal(moment, $"{moment[..14]} = {host.Simulator.Picture.GetBrightness(31, 7)}");
        }
    }

    [Fact]
    public async Task APeriodMayBeBrighterThanTheRestOfTheDay()
    {
        using var host = new TestHost<I2cSign>("Brightness=3 Dimming:0:From=08:00 Dimming:0:To=18:00 Dimming:0:Brightness=14 TimeZone=UTC");
        host.Clock.WallClock = TimeOf("01-15 12:00:00");

        await host.StartAsync();

        Assert.Equal(14, host.Simulator.Picture.GetBrightness(0, 0));
    }

    [Fact]
    public async Task ABrightnessThatTheProgramSetsLastsUntilTheScheduleChanges()
    {
        using var host = new TestHost<I2cSign>(Night);
        await host.StartAsync();
        host.Hosted.Panel.Brightness = 5;

        host.Run(9, secondsEach: 3600);
        Assert.Equal(5, host.Simulator.Picture.GetBrightness(0, 0));
        host.Run(1, secondsEach: 3600);
        Assert.Equal(2, host.Simulator.Picture.GetBrightness(0, 0));
    }

    [Fact]
    public async Task AChipThatWasDeadWhenTheNightBeganRejoinsDimmed()
    {
        using var host = new TestHost<I2cSign>(Night);
        await host.StartAsync();
        host.Simulator.Faults.CutPower(0);
        host.Run(1, secondsEach: 10 * 3600);
        Assert.Equal(2, host.Simulator.Picture.GetBrightness(31, 0));

        host.Simulator.Faults.RestorePower(0);
        host.Run(1);

        Assert.Equal(2, host.Simulator.Picture.GetBrightness(0, 0));
    }

    [Fact]
    public async Task AnAlertLightsASignThatTheScheduleDarkened()
    {
        using TestHost<I2cSign> host = await StartInTheDarkAsync(out Signboard board);

        board.Alerts.Add(new Message((frame, _) => frame.Fill()) { Hold = TimeSpan.FromSeconds(3) });
        host.Run(1);
        Assert.Equal(2, host.Simulator.Picture.GetBrightness(0, 0));
        host.Run(2, secondsEach: 2);
        Assert.Equal(0, host.Simulator.Picture.GetBrightness(0, 0));
    }

    [Theory]
    [InlineData(true, 16)]
    [InlineData(true, 5)]
    [InlineData(false, 5)]
    public async Task ABrightnessThatIsSetInTheDarkLightsTheSign(bool onThePanel, int brightness)
    {
        using TestHost<I2cSign> host = await StartInTheDarkAsync(out _);

        _ = onThePanel ? host.Hosted.Panel.Brightness = brightness : host.Hosted.Display.Brightness = brightness;
        host.Run(2);

        Assert.Equal(brightness, host.Simulator.Picture.GetBrightness(0, 0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task OffStaysOffThroughADayAnAlertAndABrightness(bool onThePanel)
    {
        using TestHost<I2cSign> host = await StartInTheDarkAsync(out Signboard board);

        _ = onThePanel ? host.Hosted.Panel.DisplayOn = false : host.Hosted.Display.IsOn = false;
        host.Hosted.Display.Brightness = 9;
        for (int hour = 0; hour < 24; hour++)
        {
            board.Alerts.Add(new Message((frame, _) => frame.Fill()) { Id = "door" });
            host.Run(1, secondsEach: 3600);
            Assert.DoesNotContain('#', host.Simulator.Picture.ToString());
        }

        board.Alerts.Clear();
        host.Hosted.Display.IsOn = true;
        host.Run(2);
        Assert.Equal(2, host.Simulator.Picture.GetBrightness(0, 0));
    }

    [Fact]
    public async Task AChangeIsAnnouncedOnceAndAHandlerThatThrowsStopsNothing()
    {
        using TestHost<I2cSign> host = await StartInTheDarkAsync(out _);
        List<int> heard = [];
        host.Hosted.Display.Changed += (_, _) => heard.Add(host.Hosted.Display.Brightness);
        host.Hosted.Display.Changed += (_, _) => throw new InvalidOperationException();

        host.Hosted.Display.Brightness = 7;
        host.Run(3);
        host.Run(1, secondsEach: 5 * 3600);

        Assert.Equal([7, 12], heard);
        Assert.Equal(12, host.Simulator.Picture.GetBrightness(0, 0));
    }

    private static Task<TestHost<I2cSign>> StartInTheDarkAsync(out Signboard board)
    {
        board = new Signboard();
        board.AddZone(0, 0, 32, 8, (frame, _) => frame.Fill());
        var host = new TestHost<I2cSign>($"{Night} {SmallHours}", board);
        host.Clock.WallClock = TimeOf("01-15 03:00:00");
        return StartAsync();

        async Task<TestHost<I2cSign>> StartAsync()
        {
            await host.StartAsync();
            Assert.Equal(0, host.Simulator.Picture.GetBrightness(0, 0));
            return host;
        }
    }

    private static DateTimeOffset TimeOf(string moment) => DateTimeOffset.Parse($"2026-{moment[..14]}Z", CultureInfo.InvariantCulture);
}
