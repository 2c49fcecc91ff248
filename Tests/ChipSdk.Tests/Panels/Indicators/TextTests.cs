using static ChipSdk.Tests.Panels.Indicators.Readout;

namespace ChipSdk.Tests.Panels.Indicators;

public sealed class TextTests
{
    [Theory]
    [InlineData(Points, "", "    ")]
    [InlineData(Points, "Err", "Err ")]
    [InlineData(Points, "21°C", "21°C")]
    [InlineData(Points, "1.2.3.4.", "1.2.3.4.")]
    [InlineData(Points, "1…", "1. . . ")]
    [InlineData(Points, ".5", " .5  ")]
    [InlineData(Points, "1...", "1. . . ")]
    [InlineData(Clock, "12:34", "12:34")]
    [InlineData(Clock, "12.:34", "12.:34")]
    [InlineData(Letters, "v1.Kw", "v1.Kw")]
    public void PointsAndColonsMergeIntoTheDigitOnTheirLeft(string wiring, string text, string expected) =>
        Assert.Equal(expected, After(wiring, display => display.Show(text)));

    [Theory]
    [InlineData(Clock, "9:05", " 9:05")]
    [InlineData(Clock, ":", "  :  ")]
    [InlineData(Lcd, "1.5", "  1.5  ")]
    public void TextMovesToWhereItsMarksAreWired(string wiring, string text, string expected) =>
        Assert.Equal(expected, After(wiring, display => display.Show(text)));

    [Theory]
    [InlineData(Letters, "12:34", "12.34")]
    [InlineData(Clock, "123:4", "123.4")]
    [InlineData("88888", "12:34", "12 34")]
    [InlineData(Bare, "12:34", "1234")]
    [InlineData(Lcd, "12:34:56", "123456")]
    public void AMissingColonBecomesAPointABlankOrNothing(string wiring, string text, string expected) =>
        Assert.Equal(expected, After(wiring, display => display.Show(text)));

    [Theory]
    [InlineData(Bare, "1.5", "1_5 ")]
    [InlineData(Lcd, "3.1415", "3_1415")]
    [InlineData("88:888", "12:3.4", "12:3_4")]
    public void AMissingPointTakesADigitOfItsOwn(string wiring, string text, string expected) =>
        Assert.Equal(expected, After(wiring, display => display.Show(text)));

    [Theory]
    [InlineData(Points, "12345", "----")]
    [InlineData(Points, "-1234", "----")]
    [InlineData(Points, "100 000", "----")]
    [InlineData(Points, "t=123", "----")]
    [InlineData(Points, "1.5E10", "----")]
    [InlineData(Points, "1.2.3.4.5", "----")]
    [InlineData(Clock, "12:34:56", "----")]
    [InlineData(Points, "1,000", "----")]
    [InlineData("W.W.W.W.W.", "1,000", "1,000")]
    [InlineData(Points, "0,125", "0.125")]
    [InlineData(Points, "3.14159", "3.142")]
    [InlineData(Points, "\u22129,9996", "-10.0")]
    [InlineData(Bare, "12.54", "13  ")]
    [InlineData(Points, "  1234", "1234")]
    [InlineData(Points, "    7", "7   ")]
    [InlineData(Points, "   -5", "-5  ")]
    [InlineData(Points, "21.5°C", "21.5°")]
    [InlineData(Letters, "HELLO 5", "HELL")]
    public void TextIsNeverCutIntoAnotherNumber(string wiring, string text, string expected) =>
        Assert.Equal(expected, After(wiring, display => display.Show(text)));

    [Fact]
    public void AHalfDigitDoesNotCostANumberItsLastNumeral() =>
        Assert.Equal(" ---", MadeGlass.After(MadeGlass.Meter, display => display.Show("2345")));

    [Fact]
    public void TextCanBeAlignedRight()
    {
        var readout = new Readout(Points);
        readout.Display.Alignment = DigitAlignment.Right;

        readout.Display.Show("on");

        Assert.Equal("  on", readout.Text);
    }

    [Fact]
    public void EachUnknownCharacterIsThreeBarsOnOneDigit()
    {
        Assert.Equal("<a d g><a d g>1<a d g>", After(Points, display => display.Show("\U0001F600\uD8001\a")));
        Assert.Equal("<a d g>e1 ", After(Letters, display => display.Show("語e\u03011")));
    }

    [Theory]
    [InlineData("21,5°", "21.5°")]
    [InlineData("ÉTÉ", "ETE  ")]
    [InlineData("Łódź", "Lodz ")]
    [InlineData("ệ5µA", "e5uA ")]
    [InlineData("12\n", "12   ")]
    [InlineData("1\r\n2\r\n", "1 2  ")]
    [InlineData("\uFEFF1\u200B2", "12   ")]
    [InlineData("\u20135\u202FV", "-5 V ")]
    [InlineData("A, B", "A, B ")]
    [InlineData("1,2,3", "1,2,3")]
    [InlineData("1,23.4", "1,23.4")]
    public void TextAsPeopleWriteItShowsItsPlainForm(string text, string expected) =>
        Assert.Equal(expected.PadRight(5 + expected.Count(character => character == '.')), After("W.W.W.W.W.", display => display.Show(text)));

    [Fact]
    public void OwnGlyphsWinWhereTheDigitCanFormThem()
    {
        var readout = new Readout("8W8");
        readout.Display.SetGlyph('É', Segments.A | Segments.B);
        readout.Display.SetGlyph('7', Segments.A | Segments.K | Segments.M);

        readout.Display.Show("É77");

        Assert.Equal("<a b><a k m>7", readout.Text);
        Assert.StartsWith("No digit of Volts can show just Point.", Assert.Throws<ArgumentException>(() => readout.Display.SetGlyph('x', Segments.Point)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void EachDigitUsesItsOwnFont() => Assert.Equal("bB", After("8W", display => display.Show("BB")));

    [Fact]
    public void FourteenSegmentsTellEveryCharacterFromTheOthers()
    {
        IEnumerable<char> characters = Enumerable.Range(' ', 95).Select(code => (char)code).Append('°').Append('\uFFFD');

        IEnumerable<string> alike = characters.GroupBy(character => SegmentFont.Fourteen[character]).Select(group => string.Concat(group));

        Assert.Equal(["C["], alike.Where(group => group.Length > 1));
    }

    [Fact]
    public void SevenSegmentsHaveEveryLetterAndNeedNoOthers()
    {
        const Segments seven = Segments.A | Segments.B | Segments.C | Segments.D | Segments.E | Segments.F | Segments.G;
        foreach (char letter in Enumerable.Range(0, 128).Select(code => (char)code).Where(char.IsLetterOrDigit))
        {
            Assert.NotEqual(SegmentFont.Seven['\uFFFD'], SegmentFont.Seven[letter]);
            Assert.Equal(Segments.None, SegmentFont.Seven[letter] & ~seven);
        }
    }
}
