using System.Drawing;

namespace ChipSdk.Tests.Drawing;

public class ColorTests
{
    private static readonly TimeSpan s_second = TimeSpan.FromSeconds(1);

    [Theory]
    [InlineData(0xFF8040, "FF8040", "FFFFFF", "Y", "#")]
    [InlineData(0x204060, "204060", "606060", ".", ".")]
    [InlineData(0x7F7F7F, "7F7F7F", "7F7F7F", ".", ".")]
    [InlineData(0x807F00, "807F00", "808080", "R", "#")]
    [InlineData(0x008000, "008000", "808080", "G", "#")]
    [InlineData(0x0000FF, "0000FF", "FFFFFF", "G", "#")]
    [InlineData(0xFF00FF, "FF00FF", "FFFFFF", "R", "#")]
    public void EachFormatKeepsWhatItCanOfAColor(int rgb, string onRgb, string onGray, string onTwoColor, string onOneColor)
    {
        string Shown(FrameFormat format)
        {
            Frame frame = Frame.Create(1, 1, format);
            frame.SetPixel(0, 0, Color.FromArgb(rgb));
            return frame.ToString().Trim();
        }

        Assert.Equal([onOneColor, onTwoColor, onGray, onRgb], Enum.GetValues<FrameFormat>().Select(Shown));
    }

    [Theory]
    [InlineData(FrameFormat.TwoColor)]
    [InlineData(FrameFormat.Rgb)]
    public void TransparentDrawsNothing(FrameFormat format)
    {
        Frame frame = Frame.Create(8, 8, format);
        frame.Fill(Ink.Red);
        string before = frame.ToString();

        frame.Fill(Color.Transparent);
        frame.SetPixel(0, 0, Color.Transparent);
        frame.FillCircle(3, 3, 2, Color.Transparent);
        frame.DrawText(0, 0, "A", Color.Transparent);
        frame.DrawBitmap(0, 0, Art.Parse("#."), Color.Transparent);

        Assert.Equal(before, frame.ToString());
    }

    [Theory]
    [InlineData(Ink.Off, "DarkGreen", ".G. GGG .G.")]
    [InlineData(Ink.Off, "MidnightBlue", ".G. GGG .G.")]
    [InlineData(Ink.Off, "Black", "... ... ...")]
    [InlineData(Ink.Green, "DarkGreen", "G.G ... G.G")]
    public void DarkTextStandsOutFromItsGroundHoweverOftenItIsDrawn(Ink ground, string color, string expected)
    {
        var frame = new Frame(3, 3, twoColor: true);
        frame.Fill(ground);
        for (int times = 0; times < 2; times++)
        {
            frame.DrawText(0, -1, "+", Color.FromName(color), Font.Tiny);
            Art.Shows(expected, frame);
        }
    }

    [Fact]
    public void InksKeepTheirMeaning()
    {
        Frame frame = Frame.Create(5, 1, FrameFormat.Rgb);
        Ink[] inks = Enum.GetValues<Ink>();
        Array.ForEach(inks, ink => frame[(int)ink, 0] = ink);
        Assert.Equal("000000 FFFFFF FF0000 00FF00 FFFF00\n", frame.ToString());
        Assert.Equal(inks, inks.Select(ink => frame[(int)ink, 0]));
        Assert.Equal(Color.FromArgb(255, 255, 255, 0), frame.GetPixel(4, 0));
        Assert.Equal(Color.White.ToArgb(), Art.Parse("#").GetPixel(0, 0).ToArgb());
    }

    [Fact]
    public void TheBytesAreRowAfterRow()
    {
        Frame rgb = Frame.Parse("010203 040506\n070809 0a0b0c");
        Frame gray = Frame.Create(2, 2, FrameFormat.Gray);
        gray.DrawBitmap(0, 0, rgb);
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], rgb.Bytes.ToArray());
        Assert.Equal([3, 6, 9, 12], gray.Bytes.ToArray());
    }

    [Fact]
    public void AColorCoversThePixelsThatAnInkDoes() => Dice.Check(150, dice =>
    {
        Color color = Color.FromArgb(dice.Next(1, 1 << 24));
        int[] n = [.. Enumerable.Range(0, 6).Select(_ => dice.Coordinate())];
        Frame bitmap = dice.Noise(new Frame(9, 11));
        TimeSpan moment = dice.NextDouble() * s_second;
        (Action<Frame> WithInk, Action<Frame> WithColor)[] calls =
        [
            (f => f.Fill(), f => f.Fill(color)),
            (f => f.DrawPixel(n[0], n[1]), f => f.DrawPixel(n[0], n[1], color)),
            (f => f.DrawLine(n[0], n[1], n[2], n[3]), f => f.DrawLine(n[0], n[1], n[2], n[3], color)),
            (f => f.DrawRectangle(n[0], n[1], n[2], n[3]), f => f.DrawRectangle(n[0], n[1], n[2], n[3], color)),
            (f => f.FillRectangle(n[0], n[1], n[2], n[3]), f => f.FillRectangle(n[0], n[1], n[2], n[3], color)),
            (f => f.DrawCircle(n[0], n[1], n[2]), f => f.DrawCircle(n[0], n[1], n[2], color)),
            (f => f.FillCircle(n[0], n[1], n[2]), f => f.FillCircle(n[0], n[1], n[2], color)),
            (f => f.DrawTriangle(n[0], n[1], n[2], n[3], n[4], n[5]), f => f.DrawTriangle(n[0], n[1], n[2], n[3], n[4], n[5], color)),
            (f => f.FillTriangle(n[0], n[1], n[2], n[3], n[4], n[5]), f => f.FillTriangle(n[0], n[1], n[2], n[3], n[4], n[5], color)),
            (f => f.DrawText(n[0], n[1], "Ag\nÉ"), f => f.DrawText(n[0], n[1], "Ag\nÉ", color)),
            (f => f.DrawBitmap(n[0], n[1], bitmap), f => f.DrawBitmap(n[0], n[1], bitmap, color)),
            (f => new Marquee("Ag").Draw(f, moment), f => new Marquee("Ag") { Color = color, Ink = Ink.Off }.Draw(f, moment)),
        ];
        foreach ((Action<Frame> withInk, Action<Frame> withColor) in calls)
        {
            var bits = new Frame(16, 14);
            Frame levels = Frame.Create(16, 14, FrameFormat.Rgb);
            withInk(bits.CreateView(2, -1, 17, 12));
            withColor(levels.CreateView(2, -1, 17, 12));
            AssertColors(levels, (x, y) => bits[x, y] == Ink.On ? color : Color.Black);
        }
    });

    [Fact]
    public void ShiftAndInvertWorkOnLevels() => Dice.Check(100, dice =>
    {
        Frame frame = Frame.Create(7, 10, dice.Next(2) == 0 ? FrameFormat.Gray : FrameFormat.Rgb);
        dice.NextBytes(frame.Bytes);
        Frame before = frame.Clone();
        (int across, int down) = (dice.Next(-8, 9), dice.Next(-11, 12));
        frame.Shift(Direction.Right, across);
        frame.Shift(Direction.Down, down);
        frame.CreateView(1, 2, 3, 20).Invert();
        AssertColors(frame, (x, y) =>
        {
            Color moved = new Rectangle(0, 0, 7, 10).Contains(x - across, y - down) ? before.GetPixel(x - across, y - down) : Color.Black;
            return x is >= 1 and <= 3 && y >= 2 ? Color.FromArgb(~moved.ToArgb()) : moved;
        });
    });

    [Fact]
    public void ABitmapIsMultipliedByItsColor()
    {
        Frame frame = Frame.Parse("111111 111111 111111 111111 111111");
        frame.DrawBitmap(0, 0, Frame.Parse("FF8040 000000"), Color.FromArgb(128, 255, 0), transparent: true);
        frame.DrawBitmap(2, 0, Frame.Parse("FF8040 000000"), Ink.Green);
        frame.DrawBitmap(4, 0, Art.Parse("Y"));
        Assert.Equal("808000 111111 008000 000000 FFFF00\n", frame.ToString());
    }

    [Theory]
    [InlineData(0.0, "FF0000 000000")]
    [InlineData(0.2, "CC0033 141414")]
    [InlineData(0.6, "660099 3C3C3C")]
    [InlineData(1.0, "0000FF 646464")]
    public void AFadeBlends(double seconds, string expected)
    {
        Frame frame = Frame.Create(2, 1, FrameFormat.Rgb);
        Transition.Fade(Frame.Parse("FF0000 000000"), Frame.Parse("0000FF 646464"), s_second).Draw(frame, seconds * s_second);
        Assert.Equal(expected + "\n", frame.ToString());
    }

    [Fact]
    public void TheOtherTransitionsMoveColorsAsTheyMoveInks() => Dice.Check(30, dice =>
    {
        Func<Frame, Frame, Transition>[] kinds = [(a, b) => Transition.Wipe(a, b, s_second), (a, b) => Transition.Slide(a, b, s_second, Direction.Up), (a, b) => Transition.Dissolve(a, b, s_second)];
        Frame[] bits = [new(9, 11), new(9, 11), new(9, 11)];
        Frame[] levels = [.. bits.Select(_ => Frame.Create(9, 11, FrameFormat.Rgb))];
        bits[1].Fill();
        levels[0].Fill(Color.Navy);
        levels[1].Fill(Color.Orange);
        TimeSpan moment = dice.NextDouble() * s_second;
        foreach (Func<Frame, Frame, Transition> kind in kinds)
        {
            kind(bits[0], bits[1]).Draw(bits[2], moment);
            kind(levels[0], levels[1]).Draw(levels[2], moment);
            AssertColors(levels[2], (x, y) => bits[2][x, y] == Ink.On ? Color.Orange : Color.Navy);
        }
    });

    [Fact]
    public void GammaChangesWhatIsSentAndNotWhatWasDrawn()
    {
        Frame frame = Frame.Parse("FF8000");
        frame.CreateView(0, 0, 1, 1).Gamma = 2.2;
        Assert.Equal([255, 56, 0], frame.BytesToSend.ToArray());
        Assert.Equal(("FF8000\n", 2.2), (frame.ToString(), frame.Gamma));
        frame.Gamma = 1;
        Assert.Equal([255, 128, 0], frame.BytesToSend.ToArray());
        Assert.Equal(1, new Frame(1, 1) { Gamma = 2.2 }.Gamma);
        Assert.Throws<ArgumentOutOfRangeException>("Gamma", () => frame.Gamma = double.NaN);
    }

    [Fact]
    public void ABlankFrameAndACloneKeepWhichPixelsHaveOneColor()
    {
        var mixed = new Frame(3, 2, oneColorPixels: [0b00, 0b01, 0b10]);
        mixed.Fill(Ink.Green);
        Art.Shows("G#G GG#", mixed.Clone());

        Frame blank = mixed.CreateView(1, 1, 3, 1).CreateBlank();
        Art.Shows("...", blank);
        blank.Fill(Ink.Red);
        Art.Shows("R#R", blank);
        Assert.All(Enum.GetValues<FrameFormat>(), format => Assert.Equal(format, Frame.Create(2, 2, format).CreateBlank().Format));
    }

    [Fact]
    public void WrongInputIsNamed()
    {
        Frame frame = Frame.Create(2, 2, FrameFormat.Rgb);
        Assert.Throws<ArgumentOutOfRangeException>("x", () => frame.SetPixel(2, 0, Color.Red));
        Assert.Throws<ArgumentOutOfRangeException>("y", () => frame.GetPixel(0, -1));
        Assert.Throws<ArgumentOutOfRangeException>("format", () => Frame.Create(1, 1, (FrameFormat)9));
        Assert.Contains("Pixel 2 in row 1", Assert.Throws<FormatException>(() => Frame.Parse("FF0000 red")).Message);
        Assert.Contains("Row 2 of the picture has 1 pixels", Assert.Throws<FormatException>(() => Frame.Parse("FF0000 FF0000\nFF0000")).Message);
    }

    private static void AssertColors(Frame frame, Func<int, int, Color> expected)
    {
        string Row(int y) => string.Join(' ', Enumerable.Range(0, frame.Width).Select(x => $"{expected(x, y).ToArgb() & 0xFFFFFF:X6}")) + "\n";
        Assert.Equal(string.Concat(Enumerable.Range(0, frame.Height).Select(Row)), frame.ToString());
    }
}
