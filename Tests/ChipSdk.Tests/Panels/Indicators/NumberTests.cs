using System.Globalization;
using System.Numerics;
using static ChipSdk.Tests.Panels.Indicators.Readout;

namespace ChipSdk.Tests.Panels.Indicators;

public sealed class NumberTests
{
    [Theory]
    [InlineData(3.3, 2, " 3.30")]
    [InlineData(3.3, null, "  3.3")]
    [InlineData(3.0, null, "   3")]
    [InlineData(0.5, 1, "  0.5")]
    [InlineData(-1.5, 1, " -1.5")]
    [InlineData(2.675, 2, " 2.68")]
    [InlineData(1.005, 2, " 1.01")]
    [InlineData(9.996, 2, "10.00")]
    [InlineData(2.5, 0, "   3")]
    [InlineData(-2.5, 0, "  -3")]
    [InlineData(0.00049, 3, "0.000")]
    [InlineData(5e-7, 3, "0.000")]
    [InlineData(double.Epsilon, null, "0.000")]
    [InlineData(-0.0, 1, "  0.0")]
    [InlineData(-0.004, 2, " 0.00")]
    [InlineData(-0.005, 2, "-0.01")]
    public void ANumberIsRoundedAsItIsWritten(double value, int? decimals, string expected) =>
        Assert.Equal(expected, After(Points, display => display.Show(value, decimals)));

    [Theory]
    [InlineData(99.996, 2, "100.0")]
    [InlineData(-9.996, 2, "-10.0")]
    [InlineData(999.95, 1, "1000")]
    [InlineData(123.449, 2, "123.4")]
    [InlineData(Math.PI, 64, "3.142")]
    [InlineData(9999.4, 2, "9999")]
    [InlineData(-999.4, 2, "-999")]
    public void DecimalsGiveWayToTheWholePart(double value, int decimals, string expected) =>
        Assert.Equal(expected, After(Points, display => display.Show(value, decimals)));

    [Theory]
    [InlineData(9999.5)]
    [InlineData(-999.5)]
    [InlineData(1e21)]
    [InlineData(double.MaxValue)]
    [InlineData(double.MinValue)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.NaN)]
    public void WhatCannotBeShownIsDashes(double value) => Assert.Equal("----", After(Points, display => display.Show(value)));

    [Theory]
    [InlineData(Lcd, DigitAlignment.Right, 3.14159, 5, "  3.142")]
    [InlineData(Lcd, DigitAlignment.Left, 3.3, 2, "  3.30 ")]
    [InlineData(Lcd, DigitAlignment.Left, 42, 0, "42    ")]
    [InlineData(Lcd, DigitAlignment.Right, 12345.67, 2, "12345.7")]
    [InlineData("88.88", DigitAlignment.Right, 3.3, 1, " 3.3 ")]
    [InlineData("88.88", DigitAlignment.Right, 123.6, 1, " 124")]
    [InlineData(Bare, DigitAlignment.Right, 3.7, 2, "   4")]
    public void ANumberMovesOrLosesDecimalsToReachAPoint(string wiring, DigitAlignment alignment, double value, int decimals, string expected)
    {
        var readout = new Readout(wiring);
        readout.Display.Alignment = alignment;

        readout.Display.Show(value, decimals);

        Assert.Equal(expected, readout.Text);
    }

    [Theory]
    [InlineData(Points, 7, 0, 2, "  07")]
    [InlineData(Points, -7, 0, 4, "-007")]
    [InlineData(Points, 7.25, 2, 64, "07.25")]
    [InlineData(Points, 123, 0, 2, " 123")]
    [InlineData("88.88", 7.5, 1, 3, "07.5 ")]
    public void LeadingZerosFillWhatRoomIsLeft(string wiring, double value, int decimals, int minDigits, string expected) =>
        Assert.Equal(expected, After(wiring, display => display.Show(value, decimals, minDigits)));

    [Fact]
    public void EveryTypeOfNumberKeepsItsOwnDigits()
    {
        string wide = new('8', 20);

        Assert.Equal(" 2.68", After(Points, display => display.Show(2.675f, decimals: 2)));
        Assert.Equal(" 1.50", After(Points, display => display.Show(1.50m)));
        Assert.Equal("12.00", After(Points, display => display.Show(12, decimals: 2)));
        Assert.Equal("A   ", After(Points, display => display.Show('A')));
        Assert.Equal("-9223372036854775808", After(wide, display => display.Show(long.MinValue)));
        Assert.Equal("18446744073709551615", After(wide, display => display.Show(ulong.MaxValue)));
        Assert.Equal("  125000000000000000", After(wide, display => display.Show(1.25e17)));
        Assert.Equal("----", After(Points, display => display.Show(BigInteger.Pow(10, 500))));
    }

    [Fact]
    public void HexadecimalUsesTheSizeOfItsType()
    {
        Assert.Equal("bEEF", After(Points, display => display.ShowHex(0xBEEF)));
        Assert.Equal("   0", After(Points, display => display.ShowHex(0)));
        Assert.Equal("00Cd", After(Points, display => display.ShowHex((byte)0xCD, minDigits: 9)));
        Assert.Equal("FFFE", After(Points, display => display.ShowHex((short)-2)));
        Assert.Equal("----", After(Points, display => display.ShowHex(0x10000)));
    }

    [Fact]
    public void TheCultureDoesNotMatter()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = "\u2212";
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.Equal("-1.25", After(Points, display => display.Show(-1.25)));
            Assert.Equal("0.000", After(Points, display => display.Show(1e-9)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void OnAnyWiringWhatIsReadIsTheNumberRounded()
    {
        var random = new Random(4);
        for (int round = 0; round < 3000; round++)
        {
            int count = random.Next(1, 8);
            var readout = new Readout(string.Concat(Enumerable.Range(0, count).Select(_ => random.Next(2) == 0 ? "8." : "8")));
            decimal value = new(random.Next((int)Math.Pow(10, random.Next(8))), 0, 0, random.Next(2) == 0, (byte)random.Next(7));
            readout.Display.Alignment = (DigitAlignment)random.Next(3);

            readout.Display.Show((double)value, random.Next(6), random.Next(1, 4));

            string text = readout.Text;
            if (text == new string('-', count))
            {
                long whole = (long)Math.Round(value, MidpointRounding.AwayFromZero);
                Assert.True(whole.ToString(CultureInfo.InvariantCulture).Length > count, $"{value} fits {count} digits.");
            }
            else
            {
                decimal read = decimal.Parse(text, CultureInfo.InvariantCulture);
                Assert.Equal(Math.Round(value, read.Scale, MidpointRounding.AwayFromZero), read);
            }
        }
    }
}
