using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class GifTests
{
    private static readonly PictureStyle s_style = new() { Scale = 8 };
    private static readonly TimeSpan s_second = TimeSpan.FromSeconds(1);

    private readonly Bench _pair = Bench.Matrix(2, 1);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(5, 3)]
    [InlineData(64, 24)]
    public void EveryFrameIsExactlyThePngOfItsPicture(int width, int height)
    {
        var random = new Random(width);
        Bench bench = Bench.Matrix(width, height);
        string Noise() => "#" + random.GetString("#.", (width * height) - 1);
        Picture[] pictures = [.. Enumerable.Range(0, 6).Select(frame => bench.Light(Noise()).Picture(brightness: 16 - (frame * 3)))];

        List<DecodedImage> frames = Film([.. pictures.Select(picture => (picture, 50.0))]);

        Assert.Equal(pictures.Length, frames.Count);
        Assert.All(frames, (frame, index) => AssertSame(pictures[index], frame));
    }

    [Fact]
    public void NoiseOfEveryLengthSurvivesCompression()
    {
        var random = new Random(8);
        int[] colors = [.. Enumerable.Range(0, 250).Select(_ => random.Next(1 << 24))];

        // These lengths end on both sides of each change of code size, and of a full table.
        foreach (int length in Enumerable.Range(250, 12).Concat(Enumerable.Range(765, 15)).Concat(Enumerable.Range(3900, 90)))
        {
            var image = new Canvas(length, 1, random.GetItems(colors, length));
            using var stream = new MemoryStream();
            var encoder = new GifEncoder(stream);
            encoder.WriteFrame(image, 2);
            encoder.Finish();

            byte[] expected = [.. image.Pixels.SelectMany(rgb => new[] { (byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb, byte.MaxValue })];
            Assert.True(expected.AsSpan().SequenceEqual(DecodedImage.OfGif(stream.ToArray()).Single().Rgba), $"Length {length}");
        }
    }

    [Fact]
    public void EqualPicturesBecomeOneFrame() =>
        Assert.Equal([300, 40], Film((Pair("#."), 100), (Pair("#."), 200), (Pair(".#"), 40)).Select(frame => frame.Milliseconds));

    [Theory]
    [InlineData(30)]
    [InlineData(200)]
    public void ASecondStaysASecondAtAnyRate(int framesASecond)
    {
        List<DecodedImage> frames = Film([.. Enumerable.Range(0, framesASecond).Select(frame => (Pair(frame % 3 == 0 ? "#." : ".#"), 1000.0 / framesASecond))]);

        Assert.InRange(frames.Sum(frame => frame.Milliseconds), 1000, 1020);
        Assert.All(frames, frame => Assert.InRange(frame.Milliseconds, 20, 80));
    }

    [Fact]
    public void AStillLongerThanAFrameCanBeIsSplit() =>
        Assert.Equal([655_350, 44_650], Film((Pair("#."), 700_000)).Select(frame => frame.Milliseconds));

    [Fact]
    public void BlinkKeepsItsBeatFromPictureToPicture()
    {
        Picture left = _pair.Light("#.").Picture(blinkPeriod: s_second);
        Picture right = _pair.Light(".#").Picture(blinkPeriod: s_second);

        List<DecodedImage> frames = Film((left, 1200), (right, 800));

        Picture[] expected = [left, Pair(".."), left, right, Pair("..")];
        Assert.Equal([500, 500, 200, 300, 500], frames.Select(frame => frame.Milliseconds));
        Assert.All(frames, (frame, index) => AssertSame(expected[index], frame));
    }

    [Fact]
    public void AFileLoopsAndASmallChangeCostsLittle()
    {
        using var folder = new ScratchFolder();
        Bench sign = Bench.Matrix(64, 8);

        using (var gif = new GifWriter(folder.PathOf("sign.gif")))
        {
            for (int lit = 1; lit <= 20; lit++)
            {
                gif.Add(sign.Light(new string('#', lit)).Picture(), s_second);
            }
        }

        byte[] file = File.ReadAllBytes(folder.PathOf("sign.gif"));
        Assert.Equal(20, DecodedImage.OfGif(file).Count);
        Assert.InRange(file.Length, 2000, 12_000);
        Assert.True(file.AsSpan().IndexOf("NETSCAPE2.0\u0003\u0001\0\0"u8) > 0);
    }

    [Fact]
    public void ARefusedPictureLeavesTheGifWhole()
    {
        using var stream = new MemoryStream();
        var gif = new GifWriter(stream);
        gif.Add(Pair("#."), s_second);

        var other = Assert.Throws<ArgumentException>(() => gif.Add(Bench.Meter().Picture(), s_second));
        var instant = Assert.Throws<ArgumentOutOfRangeException>(() => gif.Add(Pair(".#"), TimeSpan.Zero));
        gif.Dispose();
        gif.Dispose();

        Assert.StartsWith("The picture is of Meter, but this GIF is of Sign.", other.Message, StringComparison.Ordinal);
        Assert.StartsWith("duration is 00:00:00, but must be more than zero", instant.Message, StringComparison.Ordinal);
        Assert.Throws<ObjectDisposedException>(() => gif.Add(Pair(".#"), s_second));
        Assert.True(stream.CanWrite);
        Assert.Equal(1000, DecodedImage.OfGif(stream.ToArray()).Single().Milliseconds);
    }

    [Fact]
    public void AnOldFileIsKeptUntilThereIsAPictureToReplaceIt()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("old.gif"), "old");

        using (var gif = new GifWriter(folder.PathOf("old.gif"), new PictureStyle { Scale = 64 }))
        {
            Assert.Throws<ArgumentException>(() => gif.Add(Bench.Matrix(2048, 1).Picture(), s_second));
        }

        Assert.Equal("old", File.ReadAllText(folder.PathOf("old.gif")));
    }

    [Fact]
    public void AFrameThatCannotBeWrittenEndsTheGifWithOneError()
    {
        var gif = new GifWriter(new MemoryStream(new byte[20]));
        gif.Add(Pair("#."), s_second);

        Assert.Throws<NotSupportedException>(() => gif.Add(Pair(".#"), s_second));
        Assert.Throws<ObjectDisposedException>(() => gif.Add(Pair("##"), s_second));
        Assert.Null(Record.Exception(gif.Dispose));
    }

    private static List<DecodedImage> Film(params (Picture Picture, double Milliseconds)[] pictures)
    {
        using var stream = new MemoryStream();
        using (var gif = new GifWriter(stream, s_style))
        {
            Array.ForEach(pictures, each => gif.Add(each.Picture, TimeSpan.FromMilliseconds(each.Milliseconds)));
        }

        return DecodedImage.OfGif(stream.ToArray());
    }

    private static void AssertSame(Picture expected, DecodedImage frame) =>
        Assert.True(DecodedImage.OfPng(expected, s_style).Rgba.AsSpan().SequenceEqual(frame.Rgba), $"The frame is not\n{expected}");

    private Picture Pair(string leds) => _pair.Light(leds).Picture();
}
