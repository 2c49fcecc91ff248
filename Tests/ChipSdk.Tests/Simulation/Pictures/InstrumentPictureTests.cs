using System.Drawing;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class InstrumentPictureTests
{
    [Fact]
    public void TheTextHasTheSignInFrontOfTheHalfDigit() => Assert.Equal(
        "Reading: \"-1.234\"\nUnit: \"Z\"\nLevel: ###..\nHold: off\nLowBat: on\nCelsius: off\nKiloOhm: on\n",
        Meter.On(DisplayTechnology.Lcd).Picture().ToString());

    [Theory]
    [InlineData("..#", " .234")]
    [InlineData("#..", " -234")]
    public void ADarkHalfDigitIsASpaceAndTheSignStaysWithTheNumber(string signHalfDigitAndPoint, string text) =>
        Assert.Equal(text, Meter.On(DisplayTechnology.Lcd).Light(signHalfDigitAndPoint).Picture().GetText("Reading"));

    [Fact]
    public void NumberedSymbolsAreDrawnInTheirOrder()
    {
        var parts = new PartMaker();
        LedDescription[] symbols = [.. "B10 V T1 B2 A B1".Split(' ').Select(name => new LedDescription(name, parts.NextBit()))];
        var panel = new PanelDescription { Name = "Glass", Width = 0, Height = 0, Chips = [new ChipSetup { Chip = Ht1621.Description }], Leds = [.. symbols] };

        Assert.Equal("V   A   B1   B2   B10   T1\n_", FakeTerminal.After(new Bench(panel).Light("######").Picture()));
    }

    [Fact]
    public void TheTerminalShowsGlassAsAMeterHasIt() => Assert.Equal(
        """
               LOW BAT

               ━━━    ━━━              ━━━
           ┃      ┃      ┃  ┃   ┃        ╱
        ━━     ━━━    ━━━    ━━━                kΩ
           ┃  ┃          ┃      ┃      ╱
            •  ━━━    ━━━              ━━━
        Reading                       Unit

        ▊▊▊·· Level
        _
        """,
        FakeTerminal.After(Meter.On(DisplayTechnology.Lcd).Picture()));

    [Theory]
    [InlineData("A B C D E F G H J K L M N", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ")]
    [InlineData("A B C D E F G H K L N", "0123456789KMNVWXZ")]
    [InlineData("A B C D E F G1 G2 J M N", "0123456789BDEIQRT")]
    public void ElevenAndThirteenSegmentsShowWhatTheyCanForm(string segments, string characters)
    {
        var parts = new PartMaker();
        DigitsDescription row = new("Digits", 1, [.. segments.Split(' ').Select(name => new SegmentBit(0, Enum.Parse<Segments>(name), parts.NextBit()))]);
        Bench bench = GlassOf(row);
        var display = new SegmentDisplay(row, bench.Ram);

        Assert.All(characters, character =>
        {
            display.Show([character]);
            Assert.Equal($"{character}", bench.Picture().GetText("Digits"));
        });
    }

    [Fact]
    public void RowsOfDigitsAreOneBelowTheOther()
    {
        var parts = new PartMaker();
        Picture two = GlassOf(parts.Digits("Volts", "88"), parts.Digits("Amps", "88")).Picture();
        DecodedImage one = DecodedImage.OfPng(GlassOf(new PartMaker().Digits("Volts", "88")).Picture());

        Assert.Matches(@"(?m)^Volts\n(.*\n){6}Amps$", FakeTerminal.After(two));
        Assert.Equal(one.Width, DecodedImage.OfPng(two).Width);
        Assert.True(DecodedImage.OfPng(two).Height > one.Height);
    }

    [Theory]
    [InlineData(".#.", 1)]
    [InlineData(".##", 2)]
    public void AColonThatSharesThePointHasTwoDots(string lit, int dots)
    {
        var parts = new PartMaker();
        Segments[] electrodes = [Segments.B | Segments.C, Segments.Point | Segments.Colon, Segments.Colon];
        Bench bench = GlassOf(new DigitsDescription("Digits", 1, [.. electrodes.Select(segment => new SegmentBit(0, segment, parts.NextBit()))]));

        Assert.Equal(dots, FakeTerminal.After(bench.Light(lit).Picture()).Count(cell => cell == '•'));
    }

    [Fact]
    public void AnLedBoardLabelsItsLampsWithTheirText() =>
        Assert.Contains("○ HOLD   ● LOW BAT   ○ °C   ● kΩ", FakeTerminal.After(Meter.On(DisplayTechnology.Led).Picture()));

    [Fact]
    public void AnLcdIsDarkOnPaleGlassWhateverTheLedColor()
    {
        (Color glass, Color lit, Color unlit) = ColorsOfTheSign(DisplayTechnology.Lcd, new PictureStyle { LedColor = Color.Red });

        Assert.InRange(glass.GetBrightness(), 0.6, 0.85);
        Assert.InRange(lit.GetBrightness(), 0, 0.15);
        Assert.InRange(glass.GetBrightness() - unlit.GetBrightness(), 0.01, 0.1);
    }

    [Fact]
    public void AVfdGlowsBlueGreenUnlessItIsGivenAColor()
    {
        (Color glass, Color lit, _) = ColorsOfTheSign(DisplayTechnology.Vfd, null);

        Assert.InRange(glass.GetBrightness(), 0, 0.1);
        Assert.InRange(lit.GetHue(), 150, 180);
        Assert.Equal(Color.Orange.ToArgb(), ColorsOfTheSign(DisplayTechnology.Vfd, new PictureStyle { LedColor = Color.Orange }).Lit.ToArgb());
    }

    [Fact]
    public void EveryElectrodeHasAPlaceOfItsOwnInTheImage()
    {
        const int electrodes = 3 + 23 + 16 + 5 + 4;
        var style = new PictureStyle { Scale = 5 };
        Bench meter = Meter.On(DisplayTechnology.Lcd);
        HashSet<int> taken = [];
        for (int bit = 0; bit < electrodes; bit++)
        {
            byte[] rgba = DecodedImage.OfPng(meter.Light(new string('.', bit) + "#".PadRight(electrodes - bit, '.')).Picture(), style).Rgba;

            // The bezel is lighter than a segment.
            int[] dark = [.. Enumerable.Range(0, rgba.Length / 4).Where(pixel => rgba[(4 * pixel) + 1] < 48)];
            Assert.NotEmpty(dark);
            Assert.All(dark, pixel => Assert.True(taken.Add(pixel)));
        }
    }

    [Fact]
    public void ATwoColorBarShowsItsColors()
    {
        var parts = new PartMaker();
        BarDescription bar = parts.Bar("Level", 4) with { GreenBits = parts.Bar("", 4).Bits };
        Picture picture = new Bench(new PanelDescription { Name = "Bar", Width = 0, Height = 0, Chips = [PartMaker.Chip], Bars = [bar] }).Light(".##." + "##..").Picture();
        DecodedImage image = DecodedImage.OfPng(picture);

        Assert.Equal(("Level: GYR.\n", 3, true), (picture.ToString(), picture.GetLevel("Level"), picture.IsLit("Level", 0)));
        Assert.Equal("GYR· Level\n_", FakeTerminal.After(picture));
        Assert.Equal([2, 1, 0], Enumerable.Range(0, 3).Select(index => (int)Math.Round(image[20 + (16 * index), 32].GetHue() / 60)));
    }

    private static Bench GlassOf(params DigitsDescription[] rows) => new(
        new PanelDescription { Name = "Glass", Width = 0, Height = 0, Chips = [new ChipSetup { Chip = Ht1621.Description }], Digits = [.. rows] });

    // The margin is 2 pitches, the words take 1.6 and a gap of 1, and the sign is half way down a digit of 6.
    private static (Color Glass, Color Lit, Color Unlit) ColorsOfTheSign(DisplayTechnology technology, PictureStyle? style)
    {
        Bench meter = Meter.On(technology);
        DecodedImage lit = DecodedImage.OfPng(meter.Picture(), style);
        return (lit[48, 90], lit[48, 122], DecodedImage.OfPng(meter.Light(".").Picture(), style)[48, 122]);
    }
}
