namespace ChipSdk.Tests.Drawing;

public class FrameTests
{
    [Fact]
    public void BytesAreColumnsOfEightWithRedBeforeGreen()
    {
        var frame = new Frame(2, 10, twoColor: true);
        frame[0, 0] = Ink.Red;
        frame[1, 7] = Ink.Green;
        frame[1, 9] = Ink.Yellow;
        Assert.Equal([0x01, 0, 0, 0x02, 0, 0x80, 0, 0x02], frame.Bytes.ToArray());
    }

    [Theory]
    [InlineData(Ink.Off, Ink.Off, Ink.Off)]
    [InlineData(Ink.On, Ink.On, Ink.Yellow)]
    [InlineData(Ink.Red, Ink.On, Ink.Red)]
    [InlineData(Ink.Green, Ink.On, Ink.Green)]
    [InlineData(Ink.Yellow, Ink.On, Ink.Yellow)]
    public void APixelShowsTheInkThatItsLedsAllow(Ink ink, Ink oneColor, Ink twoColor)
    {
        var plain = new Frame(1, 1);
        var mixed = new Frame(2, 1, oneColorPixels: [1, 0]);
        plain[0, 0] = ink;
        mixed.Fill(ink);
        Assert.Equal((oneColor, oneColor, twoColor), (plain[0, 0], mixed[0, 0], mixed[1, 0]));
        Assert.Equal(mixed.Bytes[0], mixed.Bytes[2]);
    }

    [Theory]
    [InlineData(32, 0, "x is 32, but must be from 0 to 31.")]
    [InlineData(-1, 0, "x is -1, but must be from 0 to 31.")]
    [InlineData(0, 5, "y is 5, but must be from 0 to 4.")]
    [InlineData(0, -1, "y is -1, but must be from 0 to 4.")]
    public void TheIndexerThrowsOutsideTheFrame(int x, int y, string message)
    {
        var frame = new Frame(32, 5);
        Assert.StartsWith(message, Assert.Throws<ArgumentOutOfRangeException>(() => frame[x, y]).Message);
        Assert.StartsWith(message, Assert.Throws<ArgumentOutOfRangeException>(() => frame[x, y] = Ink.On).Message);
    }

    [Fact]
    public void UndefinedEnumValuesThrowAndDrawNothing()
    {
        var frame = new Frame(8, 8);
        Assert.StartsWith("value is 5, but must be Off, On,", Assert.Throws<ArgumentOutOfRangeException>(() => frame[0, 0] = (Ink)5).Message);
        Assert.Throws<ArgumentOutOfRangeException>("ink", () => frame.DrawLine(0, 0, 7, 7, (Ink)(-1)));
        Assert.Throws<ArgumentOutOfRangeException>("direction", () => frame.Shift((Direction)4));
        Assert.Throws<ArgumentOutOfRangeException>("alignment", () => frame.DrawText(0, 0, "A", alignment: (TextAlignment)3));
        Assert.Equal(new byte[8], frame.Bytes.ToArray());
    }

    [Theory]
    [InlineData(-1, 8, "width is -1, but must be from 0 to 4096.")]
    [InlineData(8, 4097, "height is 4097, but must be from 0 to 4096.")]
    public void ASideHasLimits(int width, int height, string message) =>
        Assert.StartsWith(message, Assert.Throws<ArgumentOutOfRangeException>(() => new Frame(width, height)).Message);

    [Fact]
    public void AnEmptyFrameTakesDrawingButHasNoPixel()
    {
        var frame = new Frame(0, 0);
        frame.DrawText(0, 0, "Hi");
        frame.FillCircle(0, 0, 5);
        frame.Shift(Direction.Up);
        frame.Invert();
        Assert.Equal("", frame.ToString());
        Assert.StartsWith("There is no pixel (0, 0)", Assert.Throws<ArgumentOutOfRangeException>(() => frame[0, 0]).Message);
    }

    [Fact]
    public void ParseReadsIndentedColoredRows()
    {
        Frame frame = Frame.Parse("\r\n  R.G\r\n  #Y.\r\n");
        Assert.Equal((3, 2, Ink.Green), (frame.Width, frame.Height, frame[2, 0]));
        Art.Shows("R.G YY.", frame);
    }

    [Theory]
    [InlineData("##\n#", "Row 2 of the picture has 1 pixels, but the first row has 2.")]
    [InlineData("#x", "Row 1 of the picture has 'x' in column 2")]
    [InlineData("#\u001B", "Row 1 of the picture has U+001B in column 2")]
    public void ParseNamesTheFault(string picture, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => Frame.Parse(picture)).Message);

    [Theory]
    [InlineData("#")]
    [InlineData("#\n")]
    [InlineData("FF8000 ")]
    public void ParseTakesTheLongestSideAndNoMore(string pixel)
    {
        Frame longest = Frame.Parse(string.Concat(Enumerable.Repeat(pixel, 4096)));
        FormatException error = Assert.Throws<FormatException>(() => Frame.Parse(string.Concat(Enumerable.Repeat(pixel, 4097))));

        Assert.Equal(4096, longest.Width * longest.Height);
        Assert.EndsWith("a side can be 4096 at most.", error.Message);
    }

    [Fact]
    public void FromRowsTakesTheLeftmostPixelFromTheHighBit()
    {
        Art.Shows("#.......#. .#.....#.#", Frame.FromRows(10, 2, [0x80, 0x80, 0x41, 0x7F]));
        Assert.StartsWith("rows has 1 bytes, but 10 by 2 pixels take 4.", Assert.Throws<ArgumentException>(() => Frame.FromRows(10, 2, [0])).Message);
    }

    [Fact]
    public void ACloneSharesNothing()
    {
        Frame frame = Art.Parse("RG .Y");
        Frame clone = frame.Clone();
        frame.Clear();
        Art.Shows("RG .Y", clone);
        Art.Shows(".. ..", frame);
    }

    [Fact]
    public void InvertTogglesEveryLed() => Dice.Check(50, dice =>
    {
        Frame frame = dice.Frame();
        Ink[] opposites = [Ink.On, Ink.Off, Ink.Green, Ink.Red, Ink.Off];
        Model.Agrees(frame, (x, y) => opposites[(int)frame[x, y]], frame.Invert);
    });

    [Theory]
    [InlineData(Direction.Left, -1, 0)]
    [InlineData(Direction.Right, 1, 0)]
    [InlineData(Direction.Up, 0, -1)]
    [InlineData(Direction.Down, 0, 1)]
    public void ShiftMovesEveryPixelAndBringsInDark(Direction direction, long right, long down) => Dice.Check(100, dice =>
    {
        Frame frame = dice.Frame();
        int pixels = dice.Coordinate();
        Model.Agrees(frame, (x, y) => Art.At(frame, x - (right * pixels), y - (down * pixels)), () => frame.Shift(direction, pixels));
    });

    [Fact]
    public void ABitmapIsOpaqueOrTransparentInAnyInk()
    {
        Frame frame = Art.Parse("GGGGG");
        frame.DrawBitmap(0, 0, Art.Parse("#."), Ink.Red);
        frame.DrawBitmap(3, 0, Art.Parse("#."), Ink.Red, transparent: true);
        Art.Shows("R.GRG", frame);
    }

    [Fact]
    public void ABitmapLandsAnywhereEvenIfItIsPartOfTheSameFrame() => Dice.Check(600, dice =>
    {
        Frame frame = dice.Frame();
        Frame bitmap = dice.Next(2) == 0 ? dice.Frame() : frame.CreateView(dice.Next(-3, 9), dice.Next(-3, 9), 15, 18);
        (int left, int top, bool transparent) = (dice.Coordinate(), dice.Coordinate(), dice.Next(2) == 0);
        Model.Agrees(frame, Expected, () => frame.DrawBitmap(left, top, bitmap, transparent: transparent));

        Ink? Expected(int x, int y)
        {
            (long column, long row) = ((long)x - left, (long)y - top);
            bool covered = column >= 0 && column < bitmap.Width && row >= 0 && row < bitmap.Height;
            Ink ink = Art.At(bitmap, column, row);
            return ink != Ink.Off || (covered && !transparent) ? ink : null;
        }
    });
}
