namespace ChipSdk.Signs.Tests.Animations;

public class SpriteTests
{
    private static readonly Frame s_left = Frame.Parse("#.");
    private static readonly Frame s_right = Frame.Parse(".#");

    [Theory]
    [InlineData(-5, ".#..\n")]
    [InlineData(99, ".#..\n")]
    [InlineData(100, "..#.\n")]
    [InlineData(399, "..#.\n")]
    [InlineData(400, ".#..\n")]
    public void EachFrameShowsForItsOwnTimeAndThenTheSpriteStartsAgain(int milliseconds, string expected)
    {
        var sprite = new Sprite([(s_left, TimeSpan.FromMilliseconds(100)), (s_right, TimeSpan.FromMilliseconds(300))]);
        Frame frame = Frame.Parse("####");

        sprite.Draw(frame, TimeSpan.FromMilliseconds(milliseconds));

        Assert.Equal(expected, frame.ToString());
    }

    [Fact]
    public void FramesThatMakeNoSpriteAreRefused()
    {
        TimeSpan second = TimeSpan.FromSeconds(1);

        Assert.Contains("at least one frame", Assert.Throws<ArgumentException>(() => new Sprite(second)).Message);
        Assert.Contains("Frame 1 is 1 by 1", Assert.Throws<ArgumentException>(() => new Sprite(second, s_left, new Frame(1, 1))).Message);
        Assert.Contains("above zero", Assert.Throws<ArgumentException>(() => new Sprite(TimeSpan.Zero, s_left)).Message);
    }
}
