using ChipSdk.Tests.Drawing;

namespace ChipSdk.Tests.Animation;

public class TransitionTests
{
    private static readonly TimeSpan s_duration = TimeSpan.FromSeconds(3);

    [Theory]
    [InlineData(Direction.Left, "RRG R.. ..G", "R.G ... .RG")]
    [InlineData(Direction.Right, "GR. ... G.R", "GRR .R. G..")]
    [InlineData(Direction.Up, "RR. R.. GGG", "R.. ..R G.G")]
    [InlineData(Direction.Down, "G.G R.. ..R", "GGG RR. R..")]
    public void AThirdOfTheWayAWipeUncoversAndASlidePushes(Direction direction, string wiped, string slid)
    {
        Frame from = Art.Parse("RR. R.. ..R");
        Frame to = Art.Parse("G.G ... GGG");
        var frame = new Frame(3, 3, twoColor: true);
        Transition.Wipe(from, to, s_duration, direction).Draw(frame, s_duration / 3);
        Art.Shows(wiped, frame);
        Transition.Slide(from, to, s_duration, direction).Draw(frame, s_duration / 3);
        Art.Shows(slid, frame);
    }

    [Fact]
    public void EachBeginsWithOnePictureAndEndsWithTheOtherEvenOnItsOwnSource() => Dice.Check(60, dice =>
    {
        Frame frame = dice.Frame();
        Frame to = dice.Noise(frame.Clone());
        string first = frame.ToString();
        Transition transition = dice.Next(3) switch
        {
            0 => Transition.Wipe(frame, to, s_duration, (Direction)dice.Next(4)),
            1 => Transition.Slide(frame, to, s_duration, (Direction)dice.Next(4)),
            _ => Transition.Fade(frame, to, s_duration),
        };
        Assert.False(transition.Draw(frame, s_duration));
        Assert.Equal(to.ToString(), frame.ToString());
        Assert.True(transition.Draw(frame, TimeSpan.FromSeconds(-1)));
        Assert.Equal(first, frame.ToString());
    });

    [Fact]
    public void ADissolveChangesPixelsEvenlyAndNeverBack()
    {
        var frame = new Frame(32, 16);
        Frame lit = frame.Clone();
        lit.Fill();
        Transition dissolve = Transition.Dissolve(frame, lit, TimeSpan.FromSeconds(8));
        for (int eighths = 1; eighths <= 8; eighths++)
        {
            string before = frame.ToString();
            dissolve.Draw(frame, TimeSpan.FromSeconds(eighths));
            Assert.InRange(frame.ToString().Count('#'), (64 * eighths) - 32, (64 * eighths) + 32);
            Assert.DoesNotContain(('#', '.'), before.Zip(frame.ToString()));
        }
    }

    [Fact]
    public void NoDurationIsACut()
    {
        Frame frame = Art.Parse("#.");
        Assert.False(Transition.Slide(frame, Art.Parse(".#"), TimeSpan.Zero).Draw(frame, TimeSpan.Zero));
        Art.Shows(".#", frame);
    }

    [Fact]
    public void SizesMustAgreeAndTimeMustGoForward()
    {
        var frame = new Frame(8, 8);
        Assert.Throws<ArgumentException>("to", () => Transition.Wipe(frame, new Frame(9, 8), s_duration));
        Assert.Throws<ArgumentException>("frame", () => Transition.Wipe(frame, frame, s_duration).Draw(new Frame(8, 7), TimeSpan.Zero));
        Assert.Throws<ArgumentOutOfRangeException>("duration", () => Transition.Wipe(frame, frame, -s_duration));
    }
}
