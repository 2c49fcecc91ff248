using System.Drawing;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class PngTests
{
    [Fact]
    public void EachLedHasItsColorAndAGapIsBareGround()
    {
        DecodedImage image = DecodedImage.OfPng(Bench.Colors().Picture());

        Assert.Equal((8 * 16, 3 * 16), (image.Width, image.Height));
        Assert.Equal(["red", "green", "yellow", "unlit", "ground", "green"], Enumerable.Range(0, 6).Select(x => Name(Led(image, x))));
    }

    [Fact]
    public void LedsAreRoundAndOnlyLitOnesGlow()
    {
        DecodedImage image = DecodedImage.OfPng(Bench.Matrix(3, 1).Light("#..").Picture());
        Color ground = image[0, 0];

        Assert.Equal(ground, image[(3 * 16) + 2, 16 + 2]);
        Assert.Equal(ground, image[(3 * 16) + 8, 15]);
        Assert.InRange(image[16 + 8, 15].R, ground.R + 10, 128);
    }

    [Fact]
    public void EveryStepOfBrightnessShows()
    {
        Bench bench = Bench.Matrix(1, 1).Light("#");

        int[] light = [.. Enumerable.Range(1, 16).Select(level => DecodedImage.OfPng(bench.Picture(level)).Rgba.Sum(value => value))];

        Assert.Equal(light.Distinct().Order(), light);
        Assert.Equal("red", Name(Led(DecodedImage.OfPng(bench.Picture(brightness: 1)), 0)));
    }

    [Fact]
    public void TheStyleSetsScaleAndColor()
    {
        DecodedImage image = DecodedImage.OfPng(Bench.Matrix(2, 1).Light("#.").Picture(), new PictureStyle { Scale = 5, LedColor = Color.Lime });

        Assert.Equal((20, 15, "green"), (image.Width, image.Height, Name(image[8, 7])));
    }

    // The digit is 6 pitches high and about 4 wide, inside a margin of 1. The positions are pixels.
    [Theory]
    [InlineData("8", Segments.A, 52, 20)]
    [InlineData("8", Segments.B, 73, 42)]
    [InlineData("8", Segments.C, 69, 86)]
    [InlineData("8", Segments.D, 44, 107)]
    [InlineData("8", Segments.E, 23, 86)]
    [InlineData("8", Segments.F, 27, 42)]
    [InlineData("8", Segments.G, 48, 64)]
    [InlineData("8.", Segments.Point, 84, 106)]
    [InlineData("8:", Segments.Colon, 90, 46)]
    [InlineData("W", Segments.G1, 37, 64)]
    [InlineData("W", Segments.G2, 60, 64)]
    [InlineData("W", Segments.H, 38, 42)]
    [InlineData("W", Segments.J, 50, 42)]
    [InlineData("W", Segments.K, 62, 42)]
    [InlineData("W", Segments.L, 35, 86)]
    [InlineData("W", Segments.M, 46, 86)]
    [InlineData("W", Segments.N, 58, 86)]
    public void EachSegmentIsInItsPlace(string wiring, Segments segment, int x, int y)
    {
        DigitsDescription digit = new PartMaker().Digits("D", wiring);
        var bench = new Bench(new PanelDescription { Name = "One", Width = 0, Height = 0, Chips = [PartMaker.Chip], Digits = [digit] });
        Assert.Equal("unlit", Name(DecodedImage.OfPng(bench.Picture())[x, y]));

        new SegmentDisplay(digit, bench.Ram)[0] = segment;

        Assert.Equal("red", Name(DecodedImage.OfPng(bench.Picture())[x, y]));
    }

    [Fact]
    public void EveryWiredBitAndEveryNameChangesTheImage()
    {
        const int wiredBits = 6 + 32 + 8 + 1;
        var style = new PictureStyle { Scale = 6 };
        IEnumerable<Bench> benches = Enumerable.Range(0, wiredBits)
            .Select(bit => Bench.Meter().Light(new string('.', wiredBits).Remove(bit, 1).Insert(bit, "#")))
            .Concat([Bench.Meter().Light(new string('.', wiredBits)), Bench.Meter("Alarn").Light(new string('.', wiredBits))]);

        IEnumerable<string> images = benches.Select(bench => Convert.ToBase64String(DecodedImage.OfPng(bench.Picture(), style).Rgba));

        Assert.Equal(wiredBits + 2, images.Distinct().Count());
    }

    [Fact]
    public void ASignIsASmallFileThatEndsInTheStandardsOwnChecksum()
    {
        using var folder = new ScratchFolder();

        Bench.Matrix(64, 8).Light(string.Concat(Enumerable.Repeat("##..#..", 73))).Picture().SavePng(folder.PathOf("sign.png"));

        byte[] file = File.ReadAllBytes(folder.PathOf("sign.png"));
        Assert.InRange(file.Length, 1000, 8000);
        Assert.Equal("0000000049454E44AE426082", Convert.ToHexString(file[^12..]));
    }

    [Theory]
    [InlineData(2048, 1, "131200 × 192")]
    [InlineData(128, 128, "8320 × 8320")]
    public void AnImagePastTheLimitIsRefusedBeforeTheFileIsTouched(int width, int height, string size)
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("old.png");
        File.WriteAllText(path, "old");

        var error = Assert.Throws<ArgumentException>(() => Bench.Matrix(width, height).Picture().SavePng(path, new PictureStyle { Scale = 64 }));

        Assert.StartsWith($"At scale 64 the image would be {size} pixels, but the limit is 65535 a side and 64 megapixels.", error.Message, StringComparison.Ordinal);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void ALargeMatrixGetsASmallerScale() => Assert.Equal(1026 * 2, DecodedImage.OfPng(Bench.Matrix(1024, 2).Picture()).Width);

    [Fact]
    public void AScaleOutOfRangeIsRefused()
    {
        int tooLarge = Bench.Matrix(65, 1).Picture().Width;

        var error = Assert.Throws<ArgumentOutOfRangeException>(() => new PictureStyle { Scale = tooLarge });

        Assert.StartsWith("Scale is 65, but must be from 1 to 64", error.Message, StringComparison.Ordinal);
    }

    // Off the centre, which is white-hot.
    private static Color Led(DecodedImage image, int x) => image[((x + 1) * 16) + 4, 16 + 8];

    private static string Name(Color color) => color switch
    {
        { R: < 24, G: < 24, B: < 24 } => "ground",
        { R: < 56, G: < 56, B: < 56 } => "unlit",
        { R: > 200, G: > 160, B: < 110 } => "yellow",
        _ when color.R > 1.5 * color.G => "red",
        _ when color.G > 1.5 * color.R => "green",
        _ => color.ToString(),
    };
}
