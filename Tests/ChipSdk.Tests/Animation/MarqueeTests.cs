using ChipSdk.Tests.Drawing;

namespace ChipSdk.Tests.Animation;

public class MarqueeTests
{
    // In the tiny font "-" is two pixels on row 2, and "·" is one.
    [Theory]
    [InlineData(Direction.Left, "... ..# .## ##. #.# .#. #.. ... ...")]
    [InlineData(Direction.Right, "... #.. .#. #.# ##. .## ..# ... ...")]
    public void OnceEntersCrossesAndLeaves(Direction direction, string steps)
    {
        var marquee = new Marquee("-·", Font.Tiny) { Direction = direction, Mode = MarqueeMode.Once, PixelsPerSecond = 1 };
        Assert.Equal(steps, MiddleRows(marquee, width: 3, seconds: 9));
        Assert.True(marquee.Draw(new Frame(3, 6), TimeSpan.FromSeconds(6.99)));
        Assert.False(marquee.Draw(new Frame(3, 6), TimeSpan.FromSeconds(7)));
    }

    [Theory]
    [InlineData(null, ".... ...# ..#. .#.. #... .... ...# ..#.")]
    [InlineData(2, ".... ...# ..#. .#.. #..# ..#. .#.. #..#")]
    [InlineData(0, ".... ...# ..## .### #### #### #### ####")]
    public void ALoopComesAgainAfterItsGap(int? gap, string steps) =>
        Assert.Equal(steps, MiddleRows(new Marquee("·", Font.Tiny) { Gap = gap, PixelsPerSecond = 1 }, width: 4, seconds: 8));

    [Theory]
    [InlineData("·", 0, "..# .#. #.. .#. ..# .#. #..")]
    [InlineData("·", 1, "..# ..# .#. #.. #.. .#. ..#")]
    [InlineData("--", 0, "##. #.# .## #.# ##. #.# .##")]
    [InlineData("··", 0, "#.# #.# #.# #.# #.# #.# #.#")]
    public void ABounceTurnsAtTheEdges(string text, int pause, string steps)
    {
        var marquee = new Marquee(text, Font.Tiny) { Mode = MarqueeMode.Bounce, Pause = TimeSpan.FromSeconds(pause), PixelsPerSecond = 1 };
        Assert.Equal(steps, MiddleRows(marquee, width: 3, seconds: 7));
    }

    [Fact]
    public void AnyMomentIsTheTextDrawnAtItsPlaceWithNoTrail() => Dice.Check(500, dice =>
    {
        const string Text = "Ag jW ¡i!\n|\nŽluť";
        (Frame frame, Direction direction, int moved) = (dice.Frame(), (Direction)dice.Next(4), dice.Next(60));
        System.Drawing.Size size = Font.Default.Measure(Text);
        (int x, int y) = direction switch
        {
            Direction.Left => (frame.Width - moved + size.Width, 0),
            Direction.Right => (moved, 0),
            Direction.Up => (frame.Width, frame.Height - moved),
            _ => (frame.Width, moved - size.Height),
        };
        var expected = new Frame(frame.Width, frame.Height, frame.IsTwoColor);
        expected.DrawText(x, y, Text, Ink.Green, alignment: TextAlignment.Right);

        var marquee = new Marquee(Text) { Direction = direction, Mode = MarqueeMode.Once, Ink = Ink.Green, Alignment = TextAlignment.Right };
        Model.Agrees(frame, (x, y) => expected[x, y], () => marquee.Draw(frame, TimeSpan.FromMilliseconds(40 * moved)));
    });

    [Fact]
    public void ALoopInAnOverhangingViewShowsTheSamePart() => Dice.Check(300, dice =>
    {
        var marquee = new Marquee("Hi") { Direction = (Direction)dice.Next(4), Gap = dice.Next(5) };
        (Frame whole, Frame part, int left, int top) = (new Frame(60, 60), dice.Frame(), dice.Next(38), dice.Next(38));
        TimeSpan time = TimeSpan.FromMilliseconds(dice.Next(5000));
        marquee.Draw(whole, time);
        Model.Agrees(part, (x, y) => whole[left + x, top + y], () => marquee.Draw(part.CreateView(-left, -top, 60, 60), time));
    });

    [Fact]
    public void SidewaysTextIsCentredFromTopToBottom()
    {
        var frame = new Frame(1, 10);
        new Marquee("|", Font.Tiny).Draw(frame, TimeSpan.FromMilliseconds(40));
        Art.Shows(". . # # # # # # . .", frame);
    }

    [Theory]
    [InlineData("0", -30_000, 0)]
    [InlineData("0\n", 0, -40_000)]
    public void OnlyTheGlyphsThatShowAreVisited(string unit, long x, long y)
    {
        var layout = new TextLayout([new TextRun(string.Concat(Enumerable.Repeat(unit, 10_000)), Font.Default)]);
        Assert.InRange(layout.Draw(new Frame(32, 8).Surface, x, y, TextAlignment.Left, Rgb.White), 1, 8);
    }

    [Theory]
    [InlineData(MarqueeMode.Loop, true)]
    [InlineData(MarqueeMode.Once, false)]
    [InlineData(MarqueeMode.Bounce, true)]
    public void ExtremeTimesAndEmptyThingsAreSafe(MarqueeMode mode, bool goesOn)
    {
        var marquee = new Marquee("Hi") { Mode = mode, PixelsPerSecond = 10_000, Gap = int.MaxValue, Pause = TimeSpan.MaxValue };
        Assert.Equal(goesOn, marquee.Draw(new Frame(8, 8), TimeSpan.MaxValue));
        Assert.True(marquee.Draw(new Frame(8, 8), TimeSpan.MinValue));
        Assert.Equal(goesOn, new Marquee("") { Mode = mode, Gap = 0, Pause = TimeSpan.Zero }.Draw(new Frame(0, 0), TimeSpan.MaxValue));
    }

    [Fact]
    public void AWrongSettingIsNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("PixelsPerSecond", () => new Marquee("a") { PixelsPerSecond = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("PixelsPerSecond", () => new Marquee("a") { PixelsPerSecond = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("Gap", () => new Marquee("a") { Gap = -1 });
        Assert.Throws<ArgumentOutOfRangeException>("Pause", () => new Marquee("a") { Pause = TimeSpan.FromTicks(-1) });
        Assert.Throws<ArgumentOutOfRangeException>("Mode", () => new Marquee("a") { Mode = (MarqueeMode)3 });
        Assert.Throws<ArgumentOutOfRangeException>("Direction", () => new Marquee("a") { Direction = (Direction)4 });
        Assert.Throws<ArgumentOutOfRangeException>("Ink", () => new Marquee("a") { Ink = (Ink)5 });
        Assert.Throws<ArgumentOutOfRangeException>("Alignment", () => new Marquee("a") { Alignment = (TextAlignment)3 });
    }

    private static string MiddleRows(Marquee marquee, int width, int seconds)
    {
        var frame = new Frame(width, 6);
        return string.Join(' ', Enumerable.Range(0, seconds).Select(second =>
        {
            marquee.Draw(frame, TimeSpan.FromSeconds(second));
            return frame.ToString().Split('\n')[2];
        }));
    }
}
