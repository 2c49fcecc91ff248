using System.Globalization;
using static ChipSdk.Tests.Panels.Indicators.MadeGlass;

namespace ChipSdk.Tests.Panels.Indicators;

public sealed class TimeTests
{
    [Fact]
    public void AClockWithSharedElectrodesShowsEveryMinuteOfTheDay()
    {
        var glass = new MadeGlass(Clock);
        for (int minute = 0; minute < 24 * 60; minute++)
        {
            glass.Display.ShowTime(new TimeOnly(minute / 60, minute % 60));

            Assert.Equal($"{minute / 60,2}:{minute % 60:00}", glass.Text);
        }
    }

    [Theory]
    [InlineData(Readout.Clock, "HH:mm", "21:05")]
    [InlineData(Readout.Clock, "h:mm", " 9:05")]
    [InlineData(Readout.Clock, "H:mm:ss", "----")]
    [InlineData(Readout.Points, "H:mm", "21.05")]
    [InlineData("88:88:88", "H:mm:ss", "21:05:30")]
    public void ATimeIsWholeOrDashes(string wiring, string format, string expected) =>
        Assert.Equal(expected, Readout.After(wiring, display => display.ShowTime(new TimeOnly(21, 5, 30), format)));

    [Fact]
    public void AHalfDigitCannotShowTheEvening() => Assert.Equal(" ---", After(Meter, display => display.ShowTime(new TimeOnly(21, 5))));

    [Theory]
    [InlineData(Readout.Clock, "0:00:00", " 0:00")]
    [InlineData(Readout.Clock, "0:04:05.9", " 4:05")]
    [InlineData(Readout.Clock, "-0:04:05", "-4:05")]
    [InlineData(Readout.Clock, "-0:00:00.5", " 0:00")]
    [InlineData(Readout.Clock, "-0:14:05", "----")]
    [InlineData(Readout.Clock, "1:39:59", "99:59")]
    [InlineData(Readout.Clock, "1:40:00", "1h40")]
    [InlineData(Readout.Clock, "1.12:30:00", " 36h")]
    [InlineData(Readout.Clock, "-10675199.02:48:05.4775808", "----")]
    [InlineData("888:88", "1:40:00", " 1h40")]
    [InlineData(Readout.Lcd, "1:04:05", "  64.05")]
    [InlineData(Readout.Bare, "1:04:05", "1h04")]
    [InlineData(Readout.Bare, "0:12:34", "1234")]
    [InlineData("88:88:88", "1:04:05", " 1:04:05")]
    [InlineData("88", "0:00:45", "45")]
    [InlineData("88", "0:01:00", "--")]
    public void ADurationTakesAFormThatCannotBeMistaken(string wiring, string duration, string expected) =>
        Assert.Equal(expected, Readout.After(wiring, display => display.ShowDuration(TimeSpan.Parse(duration, CultureInfo.InvariantCulture))));

    [Fact]
    public void OneFieldBlinksUntilTheNextShow()
    {
        var readout = new Readout(Readout.Clock);
        string At(int first, int milliseconds)
        {
            readout.Display.BlinkField(first, 2, TimeSpan.FromMilliseconds(milliseconds));
            return readout.Text;
        }

        readout.Display.Show("12:34");
        Assert.Equal(["12:34", "  :34", "12:34", "  :34", "12:  "], [At(0, 499), At(0, 500), At(0, 1000), At(0, 1999), At(2, 1999)]);

        readout.Display.Show("12:35");
        Assert.Equal("12:35", readout.Text);
        Assert.Throws<ArgumentOutOfRangeException>(() => At(3, 0));
    }
}
