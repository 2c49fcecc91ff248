using ChipSdk.Signs.Tests.Fonts;
using ChipSdk.Tool.Tests.Decoding;

namespace ChipSdk.Tool.Tests.Showing;

public sealed class ShowTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("left", 0, TextAlignment.Left)]
    [InlineData("RIGHT", 32, TextAlignment.Right)]
    public void ATextIsShownWhereItIsAligned(string name, int x, TextAlignment alignment)
    {
        var expected = new Frame(32, 16, twoColor: true);
        expected.DrawText(x, 5, "@Hi", Ink.Green, Font.Tiny, alignment);

        Assert.Equal(expected.ToString(), ToolRun.Of("show", "@Hi", "--board", "Sure3216", "--color", "green", "--font", "tiny", "--align", name).Success());
    }

    [Fact]
    public void ATextThatDoesNotFitGetsANote() =>
        Assert.Contains("Add --scroll", ToolRun.Of("show", "Far too long", "--board", "Sure3208").Error);

    [Theory]
    [InlineData("Hi", "large", "The text is too tall: it is 16 high, and the board 8, so its foot is cut off. Give a smaller --font")]
    [InlineData("a\nb", "tiny", "The text is too tall: it is 12 high, and the board 8, so its foot is cut off. Give fewer lines")]
    public void ATextThatIsTooTallGetsANote(string text, string font, string note) =>
        Assert.StartsWith($"note: {note}", ToolRun.Of("show", text, "--board", "Sure3208", "--font", font).Error);

    [Fact]
    public void AnEmptyLastLineIsNoLoss() => Assert.Equal(new ToolRun(0, Hi(32, 0), ""), ToolRun.Of("show", "Hi\n", "--board", "Sure3208"));

    [Theory]
    [InlineData("-1.5", "-1.5 ")]
    [InlineData("--:--", "--:--")]
    [InlineData("-OFF", "-0FF")]
    [InlineData("-- --Hi", "--H")]
    public void ATextMayBeginWithDashes(string arguments, string shown) =>
        Assert.StartsWith($"Digits: \"{shown}", ToolRun.Of(["show", "--board", "Adafruit7Segment", .. arguments.Split(' ')]).Success());

    [Fact]
    public void AnImageThatLightsNothingGetsANote() =>
        Assert.Contains("Try --invert", ToolRun.Of("show", "--image", _folder.Write("dark.bmp", Images.Bmp("kk")), "--board", "Sure3208").Error);

    [Fact]
    public void AnAnimatedGifIsPlayedWithItsOwnTimes()
    {
        string scroll = _folder.PathOf("scroll.gif");
        string again = _folder.PathOf("again.gif");
        ToolRun.Of("show", "H", "--board", "AdafruitMini8x8", "--scroll", "--speed", "20", "-o", scroll).Success();

        ToolRun.Of("show", "--image", scroll, "--board", "Sure3216", "--animate", "-o", again).Success();

        Assert.Equal(50 * (8 + Font.Default.Measure("H").Width), Images.Frames(again).Sum(frame => frame.Milliseconds));
        Assert.True(Images.Frames(again).Count() > 8);
    }

    [Fact]
    public void TheTestPatternOfDigitsCounts() => Assert.Equal("Digits: \"123456\"", ToolRun.Of("show", "--test", "--board", "SixDigitLcd").Success().Split('\n')[0]);

    [Fact]
    public void AFontCanBeAFile()
    {
        string font = _folder.Write("dot.bdf", "STARTFONT 2.1\nFONTBOUNDINGBOX 2 8 0 0\nSTARTCHAR a\nENCODING 97\nBBX 2 1 0 0\nBITMAP\n40\nENDCHAR\nENDFONT\n");

        Assert.Equal(Traffic.OnePixel(32, 8, x: 1, y: 7), ToolRun.Of("show", "a", "--board", "Sure3208", "--font", font).Success());
    }

    [Theory]
    [InlineData("8", "#....... #....... ###.....")]
    [InlineData("16", "##...... ##...... ##...... ##...... ######.. ######..")]
    public void AFontSizeScalesATrueTypeFont(string size, string rows)
    {
        string font = _folder.Write("square.ttf", OneLetterFont.TrueType());

        string shown = ToolRun.Of("show", "L", "--board", "AdafruitMini8x8", "--font", font, "--font-size", size).Success();

        Assert.Equal(rows.Split(' '), shown.Split('\n').Where(row => row.Contains('#')));
    }

    [Fact]
    public void ASmoothFontAsksForTheOptionThatSizesIt()
    {
        string font = _folder.Write("smooth.ttf", OneLetterFont.TrueType(slant: 100));

        ToolRun.Of("show", "L", "--board", "Sure3208", "--font", font).AssertFails($"{font}: The font has no size of its own. Give one with --font-size");
    }

    [Fact]
    public void DigitsScrollWithTheirPoints()
    {
        string shown = ToolRun.Of("show", "3.14", "--board", "Adafruit7Segment", "--scroll").Success();

        string[] steps = ["    ", "   3.", "  3.1", " 3.14", "3.14 ", "14  ", "4   ", "    "];
        Assert.Equal(string.Join('\n', steps.Select(step => $"Digits: \"{step}\"\n")), shown);
    }

    [Fact]
    public void AScrollCanBeRepeated()
    {
        string shown = ToolRun.Of("show", "1", "--board", "Adafruit7Segment", "--scroll", "--repeat", "3").Success();

        Assert.Equal(3, shown.Split('\n').Count(line => line == "Digits: \"1   \""));
    }

    [Fact]
    public void BareChipsStandSideBySide() =>
        Assert.Equal(Hi(2 * 44, 0), ToolRun.Of("show", "Hi", "--chip", "Ht1635D", "--chips", "2").Success());

    [Theory]
    [InlineData("hi.png")]
    [InlineData("hi.gif")]
    public void AStillIsSavedAsAnImage(string name)
    {
        Assert.Empty(ToolRun.Of("show", "Hi", "--board", "Sure3208", "--output", _folder.PathOf(name)).Success());

        Assert.Equal(Hi(32, 0), Images.ReadBoard(Images.Frames(_folder.PathOf(name)).Single().Image, 32, 8));
    }

    [Fact]
    public void AScrollIsAGifThatLoopsAtTheGivenSpeed()
    {
        string path = _folder.PathOf("hi.gif");
        int width = Font.Default.Measure("Hi").Width;

        ToolRun.Of("show", "Hi", "--board", "Sure3208", "--scroll", "--speed", "10", "--scale", "6", "-o", path).Success();

        IEnumerable<int> places = Enumerable.Range(0, width + 32).Select(step => step < width ? -step : 32 + width - step);
        Assert.Equal(
            places.Select(x => (Hi(32, x), 100)),
            Images.Frames(path).Select(frame => (Images.ReadBoard(frame.Image, 32, 8), frame.Milliseconds)));
    }

    [Theory]
    [InlineData("AdafruitBicolor8x8", "", "YRGG....")]
    [InlineData("AdafruitBicolor8x8", "--color red", "RRRR....")]
    [InlineData("AdafruitMini8x8", "", "####....")]
    [InlineData("AdafruitBicolor8x8", "--invert", ".GRYY...")]
    public void AnImagesBrightPartsAreLit(string board, string options, string row)
    {
        string image = _folder.Write("colors.bmp", Images.Bmp("wrgbkt"));

        string shown = ToolRun.Of(["show", "--image", image, "--board", board, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Success();

        Assert.Equal(row, shown.Split('\n')[3]);
    }

    [Theory]
    [InlineData("", "FFFFFF FF0000 00FF00 0000FF 000000")]
    [InlineData("--color #00FFFF", "00FFFF 00FFFF 00FFFF 00FFFF 000000")]
    public void AnImageKeepsItsColoursOnABoardThatHasThem(string options, string row)
    {
        string image = _folder.Write("colors.bmp", Images.Bmp("wrgbk"));

        ToolRun run = ToolRun.Of(["show", "--image", image, "--board", "UnicornHatMini", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.StartsWith(row, run.Success().Split('\n')[3]);
    }

    [Fact]
    public void ALargeImageIsShrunkAndKeepsItsShape()
    {
        // Each pixel of the board covers 2 × 2 of these, and is lit if at least half of them are.
        string image = _folder.Write("wide.bmp", Images.Bmp("wwwkwwkkkkkkkkww", "wwkkwkkkkkkkkkww", "kkkkkkkkkkkkkkkk", "kkkkkkkkkkkkkkkk"));

        string shown = ToolRun.Of("show", "--image", image, "--board", "AdafruitMini8x8").Success();

        Assert.Equal("........\n........\n........\n#.#....#\n........\n........\n........\n........\n", shown);
    }

    [Theory]
    [InlineData("shrink", "#.......", 2)]
    [InlineData("fit", "##......", 4)]
    [InlineData("stretch", "##......", 8)]
    [InlineData("crop", "........", 8)]
    public void TheScalingSaysHowAnImageFillsTheBoard(string scaling, string row, int times)
    {
        string image = _folder.Write("stripe.bmp", Images.Bmp("wkkk", "wkkk"));

        string shown = ToolRun.Of("show", "--image", image, "--board", "AdafruitMini8x8", "--scaling", scaling).Success();

        Assert.Equal(times, shown.Split('\n').Count(line => line == row));
    }

    [Fact]
    public void DitheringShowsGreyAsSomeLitAndSomeDark()
    {
        // Shrunk to the board, each pixel is a quarter white.
        string[] rows = [.. Enumerable.Range(0, 16).Select(y => string.Concat(Enumerable.Repeat(y % 2 == 0 ? "wk" : "kk", 8)))];
        string[] command = ["show", "--image", _folder.Write("grey.bmp", Images.Bmp(rows)), "--board", "AdafruitMini8x8"];

        Assert.DoesNotContain('#', ToolRun.Of(command).Success());
        Assert.InRange(ToolRun.Of([.. command, "--dither"]).Success().Count(pixel => pixel == '#'), 12, 20);
    }

    [Fact]
    public void AnImagePast256MegapixelsIsRefusedByItsHeader()
    {
        string image = _folder.Write("huge.pbm", "P4 16001 16000\n");

        ToolRun.Of("show", "--image", image, "--board", "Sure3208")
            .AssertFails("The image is 16001 × 16000, but may have at most 256 megapixels in all.");
    }

    [Theory]
    [InlineData(0, "The file is empty.")]
    [InlineData(200, "The image is cut short")]
    public void ADamagedImageIsRefused(int length, string message)
    {
        string whole = _folder.PathOf("whole.png");
        ToolRun.Of("show", "Hi", "--board", "Sure3208", "-o", whole).Success();
        string cut = _folder.Write("cut.png", File.ReadAllBytes(whole)[..length]);

        ToolRun.Of("show", "--image", cut, "--board", "Sure3208").AssertFails($"{cut}: {message}");
    }

    private static string Hi(int width, int x)
    {
        var frame = new Frame(width, 8);
        frame.DrawText(x, 0, "Hi");
        return frame.ToString();
    }
}
