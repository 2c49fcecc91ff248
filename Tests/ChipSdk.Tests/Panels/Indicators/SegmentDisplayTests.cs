namespace ChipSdk.Tests.Panels.Indicators;

public sealed class SegmentDisplayTests
{
    [Fact]
    public void DigitsHaveTheUsualSevenSegmentCodes()
    {
        var ram = new RamImage([PartMaker.Chip]);
        var display = new SegmentDisplay(new PartMaker().Digits("Hex", string.Concat(Enumerable.Repeat("8.", 16))), ram);

        display.ShowHex(0x0123456789ABCDEF, minDigits: 16);

        Assert.Equal("3F065B4F666D7D077F6F777C395E7971", Convert.ToHexString(ram.Bytes[..16]));
    }

    [Fact]
    public void PointsAndColonsCanBeSetAlone()
    {
        var readout = new Readout(Readout.Clock);
        readout.Display.Show("1.234");

        readout.Display.SetPoint(0, false);
        readout.Display.SetPoint(3, true);
        readout.Display.SetColon(1, true);

        Assert.Equal("12:34.", readout.Text);
    }

    [Fact]
    public void ColonSetsEveryColon()
    {
        var readout = new Readout("88:88:88");
        readout.Display.Show("12:34:56");
        Assert.True(readout.Display.Colon);

        readout.Display.Colon = false;
        Assert.Equal(("123456", false), (readout.Text, readout.Display.Colon));

        readout.Display.Colon = true;
        Assert.Equal("12:34:56", readout.Text);
    }

    [Fact]
    public void RawSegmentsChangeOneDigit()
    {
        var readout = new Readout("88W");
        readout.Display.Show("123");

        readout.Display[1] = Segments.A | Segments.G1;
        readout.Display[2] = Segments.A | Segments.G1;

        Assert.Equal("1<a g><a g1>", readout.Text);
        Assert.Equal(Segments.A | Segments.G, readout.Display[1]);
    }

    [Fact]
    public void ClearDarkensEverything() => Assert.Equal("    ", Readout.After(Readout.Clock, display => display.Clear()));

    [Fact]
    public void AWrongCallNamesTheCauseAndChangesNothing()
    {
        var readout = new Readout(Readout.Bare);
        SegmentDisplay display = readout.Display;
        display.Show(1234);
        int negative = -display.Count;

        AssertRefused("digit is 4, but must be from 0 to 3", () => display[4] = Segments.A);
        AssertRefused("digit is -1, but must be from 0 to 3", () => _ = display[-1]);
        AssertRefused("Digit 0 of Volts has no H. It has A, B, C, D, E, F, G.", () => display[0] = Segments.A | Segments.H);
        AssertRefused("Digit 2 of Volts has no Point", () => display.SetPoint(2, true));
        AssertRefused("Digit 1 of Volts has no Colon", () => display.SetColon(1, true));
        AssertRefused("decimals is -4, but must be from 0 to 64", () => display.Show(1.0, decimals: negative));
        AssertRefused("minDigits is -4, but must be from 1 to 64", () => display.Show(1, minDigits: negative));
        AssertRefused("minDigits is -4, but must be from 1 to 64", () => display.ShowHex(1, minDigits: negative));
        AssertRefused("is 7, but must be Automatic, Left or Right", () => display.Alignment = (DigitAlignment)7);
        Assert.StartsWith("Volts has no colon", Assert.Throws<InvalidOperationException>(() => display.Colon = true).Message, StringComparison.Ordinal);
        Assert.Equal("1234", readout.Text);
    }

    [Fact]
    public void NothingAllocates()
    {
        var parts = new PartMaker();
        var ram = new RamImage([PartMaker.Chip]);
        var display = new SegmentDisplay(parts.Digits("Volts", "8.8:W8"), ram);
        var bar = new BarGraph(parts.Bar("Level", 8), ram);
        var marquee = new DigitMarquee(display, "12.5 V");
        display.SetGlyph('Ω', Segments.A);
        void UseEverything()
        {
            display.Show("\uFEFF2,5ÉΩ\n");
            display.ShowTime(new TimeOnly(9, 5), "HH:mm");
            display.ShowDuration(TimeSpan.FromHours(12.5));
            display.BlinkField(0, 2, TimeSpan.FromSeconds(0.5));
            marquee.Draw(TimeSpan.FromSeconds(1));
            bar.SetColor(0, 4, Ink.Red);
            display.Show(2.675, decimals: 2);
            display.Show(-1e-7f);
            display.Show(1.5m, minDigits: 3);
            display.Show(long.MaxValue);
            display.Show(double.NaN);
            display.ShowHex(0xAB);
            display.Show("1:2.3語..");
            display.Colon = !display.Colon;
            display.SetPoint(0, true);
            display[1] = display[3];
            display.Clear();
            bar.Show(0.3, 0, 1);
            bar[bar.Level] = !bar[0];
        }

        UseEverything();
        long before = GC.GetAllocatedBytesForCurrentThread();
        UseEverything();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static void AssertRefused(string cause, Action call) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(call).Message, StringComparison.Ordinal);
}
