using System.Globalization;
using static ChipSdk.Tests.Panels.Indicators.MadeGlass;

namespace ChipSdk.Tests.Panels.Indicators;

/// <summary>Half digits, signs, shared electrodes and 16 segments.</summary>
public sealed class MadeDigitTests
{
    private static readonly string[] s_digits =
        [Full, Full, Full, Full, "bc", "b c", "adeg b c", "adg b c e", "ad b c e f g", "a b c d e g", "a a b c d e f g g", "a bc d e f g"];

    [Theory]
    [InlineData(-1.234, "-1.234")]
    [InlineData(1.999, "1.999")]
    [InlineData(1.9996, " 2.00")]
    [InlineData(-2.345, "- 2.35")]
    [InlineData(0.123, " 0.12")]
    [InlineData(-0.001, " 0.00")]
    [InlineData(199.94, "199.9")]
    [InlineData(199.95, " 200")]
    [InlineData(-1999, "-1999")]
    [InlineData(2000, " ---")]
    [InlineData(-1999.5, " ---")]
    [InlineData(double.NaN, " ---")]
    public void AMeterGivesUpTheDecimalsThatItCannotForm(double value, string expected) =>
        Assert.Equal(expected, After(Meter, display => display.Show(value, decimals: 3)));

    [Theory]
    [InlineData("-1.234", "-1.234")]
    [InlineData("\u22121,2340\n", "-1.234")]
    [InlineData("Err", " Err")]
    [InlineData("2.345", " 2.35")]
    [InlineData("---", " ---")]
    public void TextAvoidsTheHalfDigitAndUsesTheSign(string text, string expected) => Assert.Equal(expected, After(Meter, display => display.Show(text)));

    [Fact]
    public void HexadecimalIsNeverShownWrong()
    {
        Assert.Equal("1E00", After(Meter, display => display.ShowHex(0x1E00)));
        Assert.Equal(" 00E", After(Meter, display => display.ShowHex(0xE, minDigits: 4)));
        Assert.Equal(" ---", After(Meter, display => display.ShowHex(0x8000)));
    }

    [Fact]
    public void OneSegmentOfASharedElectrodeLightsAllOfIt()
    {
        SegmentDisplay display = new MadeGlass(Clock).Display;

        display[0] = Segments.A;

        Assert.Equal(Segments.A | Segments.D | Segments.E | Segments.G, display[0]);
    }

    [Fact]
    public void SixteenSegmentsLightBothHalvesOfAWholeBar()
    {
        Segments[] segments = Array.ConvertAll("A1 A2 B C D1 D2 E F G1 G2 H J K L M N".Split(' '), Enum.Parse<Segments>);
        var ram = new RamImage([PartMaker.Chip]);
        var display = new SegmentDisplay(new DigitsDescription("Unit", 1, [.. segments.Select((segment, bit) => new SegmentBit(0, segment, new RamBit(0, bit)))]), ram);

        display.Show(2);
        Assert.Equal("7703", Convert.ToHexString(ram.Bytes[..2]));

        display.Show("[");
        Assert.Equal("2248", Convert.ToHexString(ram.Bytes[..2]));

        display[0] = Segments.A | Segments.D2;
        Assert.Equal(Segments.A1 | Segments.A2 | Segments.D2, display[0]);
    }

    [Fact]
    public void OnAnyGlassTheRamReadsAsTheNumberRoundedOrAsOverflow()
    {
        var random = new Random(16);
        int overflows = 0;
        for (int round = 0; round < 4000; round++)
        {
            string[] digits = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => s_digits[random.Next(s_digits.Length)] + (random.Next(2) == 0 ? " ." : ""))];
            bool hasSign = random.Next(2) == 0;
            string wiring = (hasSign ? "- " : "") + string.Join("|", digits);
            decimal value = new(random.Next((int)Math.Pow(10, random.Next(7))), 0, 0, random.Next(2) == 0, (byte)random.Next(6));
            int decimals = random.Next(5);
            int minDigits = random.Next(1, 4);

            string text = After(wiring, display =>
            {
                display.Alignment = (DigitAlignment)random.Next(3);
                display.Show((double)value, decimals, minDigits);
            });

            int? best = Enumerable.Range(0, decimals + 1).Select(kept => (int?)kept).LastOrDefault(kept => Fits(value, kept!.Value, minDigits, digits, hasSign));
            string context = $"{value} on {wiring} reads '{text}'.";
            if (best is int shown)
            {
                string number = text.StartsWith('-') ? "-" + text[1..].Trim() : text.Trim();
                Assert.True(decimal.TryParse(number, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal read), context);
                Assert.True(read == Math.Round(value, shown, MidpointRounding.AwayFromZero) && read.Scale == shown, context);
            }
            else
            {
                overflows++;
                Assert.True(text == string.Concat(digits.Select(digit => CanShow(digit, '-') ? '-' : ' ')), context);
            }
        }

        Assert.InRange(overflows, 400, 2000);
    }

    /// <summary>Tries every place in the row for the number with so many decimals.</summary>
    private static bool Fits(decimal value, int decimals, int minDigits, string[] digits, bool hasSign)
    {
        decimal rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        string numerals = Math.Abs(rounded).ToString($"F{decimals}", CultureInfo.InvariantCulture).Replace(".", "", StringComparison.Ordinal);
        string text = (rounded < 0 && !hasSign ? "-" : "") + numerals.PadLeft(minDigits + decimals, '0');
        for (int first = 0; first + text.Length <= digits.Length; first++)
        {
            bool hasPoint = decimals == 0 || digits[first + text.Length - 1 - decimals].EndsWith('.');
            if (hasPoint && text.Select((character, index) => CanShow(digits[first + index], character)).All(can => can))
            {
                return true;
            }
        }

        return minDigits > 1 && Fits(value, decimals, minDigits - 1, digits, hasSign);
    }
}
