using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Animation;

public sealed class DigitMarqueeTests
{
    [Theory]
    [InlineData("8.8.8.", MarqueeMode.Loop, "1.23", "   |  1.| 1.2|1.23|23 |3  |   |  1.")]
    [InlineData("8.8.8", MarqueeMode.Once, "1.2", "   |  1| 1.2|1.2 |2  |   |   ")]
    [InlineData("88.8", MarqueeMode.Loop, "1.2", "   |  1| 1_|1_2|_2 ")]
    [InlineData("8.8.8.", MarqueeMode.Bounce, "12345", "123|123|234|345|345|234|123")]
    [InlineData("8.8.8.", MarqueeMode.Loop, "", "   |   ")]
    public void PointsTravelWithTheirDigits(string wiring, MarqueeMode mode, string text, string frames)
    {
        var readout = new Readout(wiring);
        var marquee = new DigitMarquee(readout.Display, text) { Mode = mode, DigitsPerSecond = 1 };

        IEnumerable<string> shown = frames.Split('|').Select((_, second) =>
        {
            marquee.Draw(TimeSpan.FromSeconds(second));
            return readout.Text;
        });

        Assert.Equal(frames, string.Join('|', shown));
    }

    [Fact]
    public void OnceEndsWhenTheTextHasLeft()
    {
        var marquee = new DigitMarquee(new Readout(Readout.Points).Display, "1.234") { Mode = MarqueeMode.Once };

        Assert.True(marquee.Draw(TimeSpan.FromSeconds(1.99)));
        Assert.False(marquee.Draw(TimeSpan.FromSeconds(2)));
    }

    [Fact]
    public void TheHalfDigitStaysDark()
    {
        var glass = new MadeGlass(MadeGlass.Meter);

        new DigitMarquee(glass.Display, "11.234").Draw(TimeSpan.FromSeconds(1));

        Assert.Equal(" 1.23", glass.Text);
    }
}
