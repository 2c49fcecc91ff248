using System.Drawing;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class LevelPictureTests
{
    private readonly Picture _three = Showing(RgbBoard(3, 1), (x, _) => x switch { 0 => [0x3F, 0x13, 0], 1 => [0, 0, 1], _ => [0, 0, 0] });

    [Fact]
    public void TheTextIsTheLevelsWidenedToEightBits()
    {
        Assert.Equal("FF4D00 000004 000000\n", _three.ToString());
        Assert.Equal(Color.FromArgb(0xFF, 0x4D, 0), _three.GetPixel(0, 0));
        Assert.Equal([Ink.Red, Ink.Off, Ink.Off], Enumerable.Range(0, 3).Select(x => _three[x, 0]));
        Assert.Equal([16, 16, 0], Enumerable.Range(0, 3).Select(x => _three.GetBrightness(x, 0)));
    }

    [Fact]
    public void BoardsWithoutLevelsGiveTheColorsOfTheirInks() =>
        Assert.Equal([0xFF0000, 0x00FF00, 0xFFFF00, 0, 0, 0xFFFFFF], Enumerable.Range(0, 6).Select(x => Bench.Colors().Picture().GetPixel(x, 0).ToArgb() & 0xFFFFFF));

    [Theory]
    [InlineData("FF4D00 000004 000000")]
    [InlineData("fc4f03  000007\t030303")]
    [InlineData("R..")]
    public void TheAssertionPassesOverBitsThatTheChipLacks(string expected) => Assert.Null(Record.Exception(() => _three.AssertShows(expected)));

    [Theory]
    [InlineData("FF4D00 000008 000000", "x = 1, y = 0: '000004', not '000008'.")]
    [InlineData("FB4D00 000004 000000", "x = 0, y = 0: 'FF4D00', not 'FB4D00'.")]
    [InlineData("FF4D00 blue 000000", "x = 1, y = 0: '000004', not 'blue'.")]
    [InlineData("FF4D00 000004", "Row 0 has 3 pixels, not 2.")]
    [InlineData("#..", "x = 0, y = 0: 'R', not '#'.")]
    public void OneLevelOutIsAFailure(string expected, string summary) =>
        Assert.Contains(summary, Assert.Throws<PictureMismatchException>(() => _three.AssertShows(expected)).Message);

    [Fact]
    public void AChipGetsTheTopBitsAfterAnyGamma()
    {
        using var sim = Simulator.Start<UnicornHatMini>();
        sim.Panel.Frame.SetPixel(16, 6, Color.FromArgb(0xFF, 0x80, 0x4F));
        sim.Panel.Flush();
        Assert.Equal(Color.FromArgb(0xFF, 0x82, 0x4D), sim.Picture.GetPixel(16, 6));
        sim.Picture.AssertShows(sim.Panel.Frame.ToString());

        // 128² / 255 is 64, and 79² / 255 is 24.
        sim.Panel.Frame.Gamma = 2;
        sim.Panel.Flush();
        Assert.Equal(Color.FromArgb(0xFF, 0x41, 0x18), sim.Picture.GetPixel(16, 6));
    }

    [Fact]
    public void EveryGreyIsBrighterThanTheOneBelow()
    {
        PixelBlock block = new(0, 0, 64, 1, new RamBit(0, 0), 8, 0) { PixelBits = 6 };
        var panel = new PanelDescription { Name = "Gray", Width = 64, Height = 1, Format = FrameFormat.Gray, Chips = [PartMaker.Chip], Blocks = [block] };
        var picture = new Picture(panel, [new ChipOutput([.. Enumerable.Range(0, 64).Select(level => (byte)level)], 1, TimeSpan.Zero)]);
        DecodedImage image = DecodedImage.OfPng(picture, new PictureStyle { Scale = 10, LedColor = Color.White });

        int[] greens = [.. Enumerable.Range(0, 64).Select(x => (int)image[15 + (10 * x), 15].G)];

        Assert.StartsWith("000000 040404 080808", picture.ToString());
        Assert.Equal(greens.Distinct().Order(), greens);
        Assert.Equal(255, greens[^1]);
    }

    [Fact]
    public void TheTerminalShowsLevelsAsColorsOrAsShades()
    {
        using var terminal = new FakeTerminal();
        using var view = new TerminalView(terminal, null, new Screen(ColorSupport.TrueColor, true, () => terminal.Size), TimeProvider.System);
        view.Show(_three);

        Assert.Contains("38;2;255;77;0m●", terminal.ToString());
        Assert.Equal("█ ░ ·\n_", FakeTerminal.After(_three));
    }

    [Theory]
    [InlineData(17, 7, 8)]
    [InlineData(40, 20, 20)]
    public void AGradientKeepsItsColorsInAPngAndNearlySoInAGif(int width, int height, int tolerance)
    {
        var style = new PictureStyle { Scale = 10 };
        PanelDescription board = RgbBoard(width, height);
        Picture Gradient(int shift) => Showing(board, (x, y) => [63, (x + shift) * 63 / width, y * 63 / height]);
        using var file = new MemoryStream();
        using (var gif = new GifWriter(file, style))
        {
            gif.Add(Gradient(0), TimeSpan.FromSeconds(1));
            gif.Add(Gradient(1), TimeSpan.FromSeconds(1));
        }

        Picture last = Gradient(1);
        DecodedImage png = DecodedImage.OfPng(last, style);
        DecodedImage frame = DecodedImage.OfGif(file.ToArray())[^1];
        for (int led = 0; led < width * height; led++)
        {
            (int y, int x) = Math.DivRem(led, width);
            Color drawn = last.GetPixel(x, y);
            Color shown = frame[15 + (10 * x), 15 + (10 * y)];
            Assert.Equal(drawn, png[15 + (10 * x), 15 + (10 * y)]);
            Assert.InRange(new[] { drawn.R - shown.R, drawn.G - shown.G, drawn.B - shown.B }.Max(Math.Abs), 0, tolerance);
        }
    }

    /// <summary>A board with a byte for each 6-bit red, green and blue.</summary>
    private static PanelDescription RgbBoard(int width, int height)
    {
        IEnumerable<PixelBlock> blocks = new[] { LedChannel.Red, LedChannel.Green, LedChannel.Blue }
            .Select((channel, index) => new PixelBlock(0, 0, width, height, new RamBit(0, 8 * index), 24, 24 * width, channel) { PixelBits = 6 });
        return new PanelDescription { Name = "Rgb", Width = width, Height = height, Format = FrameFormat.Rgb, Chips = [PartMaker.Chip], Blocks = [.. blocks] };
    }

    private static Picture Showing(PanelDescription board, Func<int, int, int[]> levelsAt)
    {
        IEnumerable<int> levels = Enumerable.Range(0, board.Width * board.Height).SelectMany(led => levelsAt(led % board.Width, led / board.Width));
        return new Picture(board, [new ChipOutput([.. levels.Select(level => (byte)level)], 1, TimeSpan.Zero)]);
    }
}
