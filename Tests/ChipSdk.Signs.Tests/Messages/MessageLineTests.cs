using System.Drawing;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Messages;

public class MessageLineTests
{
    [Theory]
    [InlineData("Zażółć 21°C, {red}<b>%s\\n[1]")]
    [InlineData("e\u0301 👨‍👩‍👧 🇵🇱 a\u200Bb \u001B[31m")]
    public void TextLooksAsDrawTextDrawsItAtEveryPositionAndNothingInItIsMarkup(string text)
    {
        var line = LineOf(text);
        Assert.Equal(Font.Default.Measure(text).Width, line.Width);

        for (int x = -(int)line.Width; x <= 12; x++)
        {
            var expected = new Frame(12, 8);
            var actual = new Frame(12, 8);
            expected.DrawText(x, 0, text);
            line.Draw(actual.Surface, x, 0, Rgb.White, TimeSpan.Zero);
            Assert.Equal(expected.ToString(), actual.ToString());
        }
    }

    [Fact]
    public void LineBreaksAndTabsShowAsSpaces() => Assert.Equal(Show(new Message("a b c d"), 40, 8), Show(new Message("a\r\nb\tc\nd"), 40, 8));

    [Fact]
    public void PartsKeepTheirOwnColourAndFontAndTakeTheMessagesOtherwise()
    {
        var message = new Message("T", new MessagePart("L", Color.Lime), Art("#/#"), Art("GY/YG")) { Font = Font.Tiny, Color = Color.Red };

        Assert.Equal(
            "RRR.G......./.R..G......./.R..G...R.GY/.R..G...R.YG/.R..GGG...../............",
            Show(message, 12, 6, FrameFormat.TwoColor));
    }

    [Fact]
    public void FontsOfDifferentHeightsShareABaseline()
    {
        var message = new Message(new MessagePart("L", font: Font.Large), "L", new MessagePart("L", font: Font.Tiny));

        string[] rows = Show(message, 20, 16).Split('/');

        // The feet of all three are in the lowest row that is lit.
        Assert.Equal(3, rows.Last(row => row.Contains('#')).Split('.', StringSplitOptions.RemoveEmptyEntries).Length);
    }

    [Fact]
    public void AGlyphThatIsTallerThanItsLineStaysInSightWhereTheZoneHasRoom()
    {
        var bar = new Glyph([0xFF, 0xFF], Width: 1, Left: 0, Top: 0, Advance: 1);
        var unifont = new Font(height: 16, ascent: 14, new() { ['漢'] = bar, ['\uFFFD'] = bar });

        Assert.Equal(16, Show(new Message("漢") { Font = Font.Default.WithFallback(unifont) }, 4, 16).Count('#'));
    }

    [Theory]
    [InlineData(TextAlignment.Left, "#....")]
    [InlineData(TextAlignment.Center, "..#..")]
    [InlineData(TextAlignment.Right, "....#")]
    public void ALineThatFitsIsAligned(TextAlignment alignment, string expected) =>
        Assert.Equal(expected, Show(new Message(Art("#")) { Alignment = alignment }, 5, 1));

    [Fact]
    public void ASpriteMovesWithinALine()
    {
        var playlist = new Playlist();
        playlist.Add(new Message(Art("#"), new Sprite(Seconds(1), Art("#."), Art(".#"))));

        Assert.Equal("#.#. #..# #.#.", new Stage(playlist, 4).Play(0, 2));
    }

    [Fact]
    public void ALongTextTakesNoMorePiecesToDrawThanAShortOne()
    {
        var frame = new Frame(32, 8);
        var brief = LineOf(new string('H', 40));
        var endless = LineOf(new string('H', 10_000), new string('\u200B', 10_000), new string('H', 10_000));

        int pieces = brief.Draw(frame.Surface, -60, 0, Rgb.White, TimeSpan.Zero);

        Assert.InRange(pieces, 6, 10);
        Assert.InRange(endless.Draw(frame.Surface, 16 - (endless.Width / 2), 0, Rgb.White, TimeSpan.Zero), 6, pieces + 1);
    }

    private static TextLine LineOf(params MessagePart[] parts) =>
        new TextLayout([.. parts.Select(part => part.ToRun(Font.Default))]).Lines[0];

    private static string Show(Message message, int width, int height, FrameFormat format = FrameFormat.OneColor)
    {
        var playlist = new Playlist();
        playlist.Add(message);
        return new Stage(playlist, width, height, format).At(0);
    }
}
