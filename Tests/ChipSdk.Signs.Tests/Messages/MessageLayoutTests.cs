using System.Drawing;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Messages;

public class MessageLayoutTests
{
    [Fact]
    public void AnIconStaysWhileTheTextScrolls()
    {
        var message = new Message(Art("##..#")) { Icon = Art("G"), Color = Color.Red, PixelsPerSecond = 1, Hold = Seconds(1) };

        Assert.Equal("G.RR. G.RR. G.R.. G...R", StageOf(message, 5, 1, FrameFormat.TwoColor).Play(0, 3));
    }

    [Theory]
    [InlineData(0, "#.#####/#......")]
    [InlineData(1, "#.#####/#.#....")]
    [InlineData(60, "#.#####/#.###..")]
    [InlineData(99, "#.#####/#.####.")]
    [InlineData(100, "#.#####/#.#####")]
    public void TheBarHasTheBottomRowBesideTheIcon(double progress, string expected)
    {
        var message = new Message((frame, _) => frame.Fill()) { Icon = Art("#/#"), Progress = progress, ProgressColor = Color.DarkGreen };

        Assert.Equal(expected, StageOf(message, 7, 2).At(0));
    }

    [Fact]
    public void AHebrewMessageStartsAtTheRightBesideItsIconAndScrollsToTheRight()
    {
        Font font = Font.Tiny.WithGlyph("א", Art("#/#/#/#/#/#"));
        var message = new Message(new MessagePart("א", Color.Red), new MessagePart("אא", Color.Lime))
        {
            Font = font,
            Icon = Art("Y"),
            PixelsPerSecond = 1,
        };

        Assert.Equal("G.R.Y G.R.Y .G..Y G.G.Y", StageOf(message, 5, 1, FrameFormat.TwoColor).Play(0, 3));
    }

    [Fact]
    public void PassesFollowEachOtherInOneTurn()
    {
        Effect left = Effect.Scroll(Direction.Left);
        var playlist = new Playlist();
        playlist.Add(new Message(Art("#.")) { Entry = left, Exit = left, Hold = TimeSpan.Zero, PixelsPerSecond = 1, Passes = 2 });
        playlist.Add(new Message(Art("##")));

        Assert.Equal(".. .# #. .. .. .# #. .. ##", new Stage(playlist, 2).Play(0, 8));
    }

    [Fact]
    public void AnAnimationBeginsAgainWithEachPassAndGoesOnThroughItsExit()
    {
        var sprite = new Sprite([(Art("#."), Seconds(1)), (Art(".#"), Seconds(1)), (Art("##"), Seconds(1))]);
        var message = new Message(sprite) { Hold = Seconds(3), Exit = Effect.None.Lasting(Seconds(2)), Passes = 2 };
        var playlist = new Playlist();
        playlist.Add(message);
        playlist.Add(new Message(Art("..")));

        Assert.Equal("#. .# ## #. .# #. .# ## #. .#", new Stage(playlist, 2).Play(0, 9));
    }

    [Theory]
    [InlineData(MessageLayout.Wrap, "to be or not  to be", "to be\nor not|to be")]
    [InlineData(MessageLayout.Wrap, "a\r\nb c\n", "a\nb c|a\nb c")]
    [InlineData(MessageLayout.Wrap, "一二三四五", "一二三\n四五")]
    [InlineData(MessageLayout.Rows, "1 A\n2 B\n3 C\n4 D", "1 A\n2 B|3 C\n4 D|1 A\n2 B")]
    public void RowsChangePageTogether(MessageLayout layout, string text, string pages)
    {
        var message = new Message(text) { Layout = layout, Alignment = TextAlignment.Left, Hold = Seconds(1) };
        Stage stage = StageOf(message, 28, 16);

        foreach ((int second, string page) in pages.Split('|').Index())
        {
            var expected = new Frame(28, 16);
            expected.DrawText(0, page.Contains('\n') ? 0 : 4, page);
            Assert.Equal(expected.ToString(), Art(stage.At(second)).ToString());
        }
    }

    [Fact]
    public void AWordThatIsTooWideScrollsWhileTheOtherRowStands()
    {
        var message = new Message(Art("#..#.#"), " ", Art("##")) { Layout = MessageLayout.Wrap, PixelsPerSecond = 1 };

        Assert.Equal("#..#/.##. #..#/.##. ..#./.##. .#.#/.##.", StageOf(message, 4, 2).Play(0, 3));
    }

    [Theory]
    [InlineData(MarqueeMode.Once, "... ..# .#. #.. ... ..#")]
    [InlineData(MarqueeMode.Loop, "... ..# .#. #.. ... ..#")]
    public void AMarqueeIsNotCutOffByTheHoldAndComesAgain(MarqueeMode mode, string expected)
    {
        var marquee = new Marquee("·", Font.Tiny) { Mode = mode, PixelsPerSecond = 1 };
        Stage stage = StageOf(new Message(marquee) { Hold = Seconds(1), Repeat = mode == MarqueeMode.Loop ? 2 : null }, 3, 1);

        Assert.Equal(expected, stage.Play(0, 5));
    }

    [Fact]
    public void PagesIconsBarsAndTurnsAllocateNothing()
    {
        var playlist = new Playlist();
        var frame = new Frame(32, 16);
        playlist.Finished += (_, _) => { };
        playlist.Draw(frame, TimeSpan.Zero);
        Message Next() => new("Departures 12:05 Leeds") { Layout = MessageLayout.Wrap, Icon = "♥", Progress = 5, Lifetime = Seconds(999) };
        playlist.Add(Next());
        playlist.Add(Next());
        Play(from: 0);
        playlist.Add(Next());

        long before = GC.GetAllocatedBytesForCurrentThread();
        Play(from: 60);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Play(int from)
        {
            for (int second = from; second < from + 60; second++)
            {
                playlist.Draw(frame, Seconds(second));
            }
        }
    }

    [Fact]
    public void AWrongSettingNamesItself()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Progress", () => new Message("a") { Progress = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("Progress", () => new Message("a") { Progress = 100.5 });
        Assert.Throws<ArgumentOutOfRangeException>("Passes", () => new Message("a") { Passes = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("Layout", () => new Message("a") { Layout = (MessageLayout)3 });
    }

    private static Stage StageOf(Message message, int width, int height, FrameFormat format = FrameFormat.OneColor)
    {
        var playlist = new Playlist();
        playlist.Add(message);
        return new Stage(playlist, width, height, format);
    }
}
