using ChipSdk.Signs.Images;
using CsCheck;

namespace ChipSdk.Signs.Tests.Images;

public class ImageFileTests
{
    private static readonly ImageOptions s_oneColor = new() { Format = FrameFormat.OneColor };

    public static TheoryData<byte[]> OneOfEachFormat =>
    [
        TestImages.Png("wk/kw", TestImages.Exif(1, isLittleEndian: true)),
        TestImages.Jpeg("wk/kw", TestImages.Exif(1, isLittleEndian: false)),
        TestImages.Bmp("wk/kw"),
        TestImages.RunLengthBmp(),
        TestImages.Webp(),
        "P4\n# An ordinary comment\n8 2\n\u007F\u007F"u8.ToArray(),
        TestImages.Gif(2, (0, "wk", 5, 3), (1, "w", 5, 2), (0, "r", 5, 0)),
    ];

    // The stored forms of an F, from the table in the EXIF standard.
    [Theory]
    [InlineData(1, "www/wkk/wwk/wkk")]
    [InlineData(2, "www/kkw/kww/kkw")]
    [InlineData(3, "kkw/kww/kkw/www")]
    [InlineData(4, "wkk/wwk/wkk/www")]
    [InlineData(5, "wwww/wkwk/wkkk")]
    [InlineData(6, "wkkk/wkwk/wwww")]
    [InlineData(7, "kkkw/kwkw/wwww")]
    [InlineData(8, "wwww/kwkw/kkkw")]
    [InlineData(9, "www/wkk/wwk/wkk")]
    public void APictureIsTurnedUprightAsItsCameraSays(int orientation, string stored)
    {
        ImageOptions options = s_oneColor with { Width = 3, Height = 4 };

        Assert.Equal("###/#../##./#..", Show(TestImages.Jpeg(stored, TestImages.Exif(orientation, isLittleEndian: true)), options));
        Assert.Equal("###/#../##./#..", Show(TestImages.Jpeg(stored, TestImages.Exif(orientation, isLittleEndian: false)), options));
        Assert.Equal("###/#../##./#..", Show(TestImages.Png(stored, TestImages.Exif(orientation, isLittleEndian: false)), options));
    }

    [Theory]
    [MemberData(nameof(OneOfEachFormat))]
    public void AFileThatIsCutAnywhereSaysSo(byte[] file)
    {
        Assert.StartsWith("#", Show(file, s_oneColor));
        for (int length = 18; length < file.Length; length++)
        {
            Assert.StartsWith("The image is cut short", Assert.Throws<InvalidDataException>(() => Show(file[..length])).Message);
        }
    }

    [Fact]
    public void OtherLayoutsReadRight()
    {
        Assert.Equal("##./#..", Show(TestImages.Bmp("wwk/wkk", gap: 8), s_oneColor));
        Assert.Equal("###.", Show(TestImages.RunLengthBmp(), s_oneColor));
        Assert.Equal("..#/.##", Show("P1\n# 1 is black\n3 2\n1 1 0\n1 0 0\n"u8.ToArray(), s_oneColor));
    }

    [Fact]
    public void WhatFollowsTheEndOfAnImageIsPassedOver()
    {
        Assert.Equal("#.", Show([.. TestImages.Jpeg("wk"), 0xFF, 0xDA, 1], s_oneColor with { Width = 2 }));
        Assert.Equal("#.", Show([.. TestImages.Gif(2, (0, "wk", 5, 0)), 1, 2], s_oneColor));
    }

    [Fact]
    public void APngWithAWrongChecksumIsRefused()
    {
        byte[] file = TestImages.Png("wk");
        file[^13]++;

        AssertRefused("The image is cut short or damaged (CRC mismatch on chunk 'IDAT'", () => Show(file));
    }

    [Fact]
    public void AJpegWithAPartMissingIsRefused()
    {
        byte[] file = TestImages.Jpeg("wkwk/kwkw");

        AssertRefused("The image is cut short or damaged", () => Show([.. file[..^6], .. file[^2..]]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AJpegWithRestartsIsRefusedUnlessEachPieceIsWhole(bool isProgressive)
    {
        const string Row = "wkwkwkwk";
        ImageOptions options = s_oneColor with { Width = Row.Length };
        byte[] file = TestImages.Jpeg(string.Join('/', Enumerable.Repeat(Row, 10)), hasRestarts: true, isProgressive: isProgressive);
        int second = file.AsSpan().IndexOf([(byte)0xFF, (byte)0xD1]);
        int third = file.AsSpan().IndexOf([(byte)0xFF, (byte)0xD2]);
        string whole = string.Join('/', Enumerable.Repeat("#.#.#.#.", 10));

        // Some cameras pad a piece, or end the last one with a restart too.
        Assert.Equal(whole, Show(file, options));
        Assert.Equal(whole, Show([.. file[..second], 0, 0, 0, .. file[second..]], options));
        Assert.Equal(whole, Show([.. file[..^2], 0xFF, 0xD1, .. file[^2..]], options));

        // A piece is missing, too short, or too long.
        AssertRefused("The image is cut short or damaged", () => Show([.. file[..second], .. file[third..]]));
        AssertRefused("The image is cut short or damaged", () => Show([.. file[..(second + 2)], .. file[(third - 2)..]]));
        AssertRefused("The image is cut short or damaged", () => Show([.. file[..second], .. new byte[20], .. file[second..]]));
    }

    [Fact]
    public void AProgressiveJpegWhoseFirstScanIsPartlyBlankIsRefused()
    {
        byte[] file = TestImages.Jpeg(string.Join('/', Enumerable.Repeat("wkwkwkwk", 16)), isProgressive: true);
        Assert.StartsWith("#.#.#.#./", Show(file, s_oneColor with { Width = 8 }));

        file.AsSpan(^100..^60).Clear();

        AssertRefused("The image is cut short or damaged (a part of it is missing)", () => Show(file));
    }

    // Two bytes for each of the 16 Mi samples of a component, which has a quarter as many if it is halved both ways.
    [Theory]
    [InlineData(32, 0x11)]
    [InlineData(48, 0x22, 0x11, 0x11)]
    [InlineData(96, 0x11, 0x11, 0x11)]
    [InlineData(128, 0x11, 0x11, 0x11, 0x11)]
    public void TheMemoryOfAProgressiveJpegIsCountedByItsSamples(int mebibytes, params int[] samplings)
    {
        const int ShrunkPicture = 1;
        byte[] small = TestImages.Jpeg("w", isProgressive: true);
        int frame = small.AsSpan().IndexOf([(byte)0xFF, (byte)0xC2]);
        byte[] components = [.. samplings.SelectMany((sampling, index) => new byte[] { (byte)(index + 1), (byte)sampling, 0 })];
        byte[] header = [0xFF, 0xC2, 0, (byte)(8 + components.Length), 8, 0x10, 0, 0x10, 0, (byte)samplings.Length, .. components];
        using var file = new MemoryStream([.. small[..frame], .. header, .. small[(frame + 13)..]]);

        AssertRefused(
            $"The image is 4096 × 4096, and may need {mebibytes + ShrunkPicture} MiB",
            () => ImageDecoder.Decode(file, new ImageOptions { Width = 8 }, false, memory: 8 << 20));
    }

    [Fact]
    public void ALargeImageIsShrunkAsItIsDecodedOrRefusedBeforehand()
    {
        const long Memory = 3 << 20;
        byte[] file = TestImages.Png(string.Join('/', Enumerable.Repeat(new string('w', 550) + new string('k', 550), 1000)));

        ScaledImage small = ImageDecoder.Decode(new MemoryStream(file), new ImageOptions { Width = 2 }, false, Memory)[0].Image;

        Assert.Equal((255, 0), (small.Pixels[0, 0][0], small.Pixels[1, 0][0]));
        AssertRefused("The image is 1100 × 1000, and may need 16 MiB", () => ImageDecoder.Decode(new MemoryStream(file), new(), false, Memory));
    }

    [Theory]
    [MemberData(nameof(OneOfEachFormat))]
    public void DamageGivesAPictureOrInvalidData(byte[] file) => Gen.Select(Gen.Int[0, file.Length - 1], Gen.Byte).Sample(
        (place, value) =>
        {
            byte[] damaged = [.. file[..place], value, .. file[(place + 1)..]];
            return Record.Exception(() => ImageFile.LoadAnimation(new MemoryStream(damaged), new ImageOptions { MaxPixels = 10_000 })) is null or InvalidDataException;
        },
        seed: "0N0XIzNsQ0O2",
        iter: 200,
        threads: 1);

    [Theory]
    [InlineData(FrameFormat.Rgb, "FFFFFF FF0000 00FF00 0000FF 404040 000000")]
    [InlineData(FrameFormat.Gray, "FFFFFF FFFFFF FFFFFF FFFFFF 404040 000000")]
    [InlineData(FrameFormat.TwoColor, "YRGG..")]
    [InlineData(FrameFormat.OneColor, "####..")]
    public void ColoursAreKeptAsFarAsTheFormatAllows(FrameFormat format, string expected) =>
        Assert.Equal(expected, Show(TestImages.Png("wrgbht"), ImageOptions.For(Frame.Create(8, 8, format))));

    [Theory]
    [InlineData("tknt", FrameFormat.OneColor, false, ".##.")]
    [InlineData("tknt", FrameFormat.OneColor, true, ".##.")]
    [InlineData("tkwt", FrameFormat.OneColor, false, "..#.")]
    [InlineData("tkwt", FrameFormat.OneColor, true, ".#..")]
    [InlineData("kknk", FrameFormat.OneColor, false, "....")]
    [InlineData("tk", FrameFormat.Rgb, false, "000000 FFFFFF")]
    [InlineData("tn", FrameFormat.Rgb, false, "000000 000060")]
    public void ADarkLogoOnATransparentGroundShowsAsItsShape(string picture, FrameFormat format, bool invert, string expected) =>
        Assert.Equal(expected, Show(TestImages.Png(picture), new ImageOptions { Format = format, Invert = invert }));

    [Theory]
    [InlineData(ImageScaling.Shrink, 8, 8, "#..#/#..#")]
    [InlineData(ImageScaling.Shrink, 2, 8, "##")]
    [InlineData(ImageScaling.Fit, 8, 8, "##....##/##....##/##....##/##....##")]
    [InlineData(ImageScaling.Fit, null, 4, "##....##/##....##/##....##/##....##")]
    [InlineData(ImageScaling.Crop, 2, 2, "../..")]
    [InlineData(ImageScaling.Stretch, 4, 3, "#..#/#..#/#..#")]
    public void AnImageIsFittedToTheRoom(ImageScaling scaling, int? width, int height, string expected) =>
        Assert.Equal(expected, Show(TestImages.Bmp("wkkw/wkkw"), s_oneColor with { Width = width, Height = height, Scaling = scaling }));

    [Fact]
    public void DitheringLightsAQuarterOfAQuarterGrey()
    {
        string row = new('h', 32);
        byte[] still = TestImages.Png(string.Join('/', Enumerable.Repeat(row, 32)));
        ImageOptions options = s_oneColor with { Width = 32, Height = 32, Scaling = ImageScaling.Stretch, Dither = true };

        Sprite moving = ImageFile.LoadAnimation(new MemoryStream(TestImages.Gif(32, (0, row, 5, 0), (0, "w", 5, 0))), options);

        Assert.DoesNotContain('#', Show(still, s_oneColor));
        Assert.InRange(Show(still, options).Count('#'), 235, 265);
        Assert.Equal(256, moving.Frames[0].Picture.ToString().Count('#'));
        Assert.Equal(moving.Frames[0].Picture.CreateView(1, 0, 31, 32).ToString(), moving.Frames[1].Picture.CreateView(1, 0, 31, 32).ToString());
    }

    [Fact]
    public void AnAnimationsPatchesAreKeptClearedOrUndoneAndHaveTheirTimes()
    {
        byte[] gif = TestImages.Gif(4, (0, "rrrt", 20, 1), (1, "gt", 0, 3), (2, "gg", 1, 2), (0, "t", 2, 0));

        Sprite sprite = ImageFile.LoadAnimation(new MemoryStream(gif), new ImageOptions { Format = FrameFormat.TwoColor });

        Assert.Equal([("RRR.\n", 200), ("RGR.\n", 100), ("RRGG\n", 100), ("RR..\n", 20)], sprite.Frames.Select(frame => (frame.Picture.ToString(), frame.Delay.TotalMilliseconds)));
        Assert.Equal("###.", Show(gif, s_oneColor));
    }

    [Fact]
    public void WhatIsDecodedIsLimited()
    {
        var small = new ImageOptions { MaxPixels = 3 };
        byte[] gif = TestImages.Gif(2, (0, "w", 5, 0), (1, "w", 5, 0));

        AssertRefused("The image is 2 × 2, but may have at most 0.000003 megapixels in all.", () => Show(TestImages.Png("ww/ww"), small));
        AssertRefused("The image is 8 × 8, but", () => Show(TestImages.Jpeg("w"), small));
        AssertRefused("The image is 4 × 1, but", () => Show(TestImages.Bmp("wwww"), small));
        AssertRefused("The animation has 2 pictures of 2 × 1, but", () => ImageFile.LoadAnimation(new MemoryStream(gif), small));
        AssertRefused("The image is cut short or damaged", () => Show(TestImages.Png("w", extraBytes: 1_000_000)));
    }

    [Fact]
    public void AnImageOfJustTheMostPixelsLoads()
    {
        var options = new ImageOptions { MaxPixels = 4, Width = 4096, Height = 4096, Format = FrameFormat.OneColor };

        Assert.Equal("####", Show(TestImages.Png("wwww"), options));
    }

    [Theory]
    [InlineData("", "The file is empty.")]
    [InlineData("<svg/>", "This is not a PNG, JPEG, GIF, BMP, WebP or PBM image.")]
    public void AnotherKindOfFileIsToldWhatIsAccepted(string text, string message) =>
        AssertRefused(message, () => Show(System.Text.Encoding.ASCII.GetBytes(text)));

    private static void AssertRefused(string message, Func<object> load) => Assert.StartsWith(message, Assert.Throws<InvalidDataException>(load).Message);

    private static string Show(byte[] file, ImageOptions? options = null) => ImageFile.Load(new MemoryStream(file), options ?? new ImageOptions()).ToString().TrimEnd('\n').Replace('\n', '/');
}
