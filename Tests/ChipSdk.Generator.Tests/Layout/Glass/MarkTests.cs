using ChipSdk.Simulation;
using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Layout.Glass;

/// <summary>Points, colons and signs. A case gives the last cell on the second pin of each of four digits, and then a pin of its own.</summary>
public sealed class MarkTests
{
    [Theory]
    [InlineData("1H 2H 3H 4H", "", "0 point, 1 point, 2 point, 3 point")]
    [InlineData("-- -- -- -- 1H 2H", "", "0 point, 1 point")]
    [InlineData("SIGN DOT2 Point3 --", "", "0 minus, 1 point, 2 point")]
    [InlineData("-- P1 P2 P3", "", "0 point, 1 point, 2 point")]
    [InlineData("-- -- -- -- P1", "", "0 point")]
    [InlineData("-- -- 1DP --", "", "0 point")]
    [InlineData("-- -- P1 --", "Rename = 'P1=3DP'", "2 point")]
    [InlineData("P2 -- -- --", "Digits = 'Digits=4-1'", "2 point")]
    [InlineData("-- DP2 COL --", "Rename = 'DP2=2DP+COL'", "1 colon, 1 pointcolon")]
    [InlineData("1H -- -- -- 2H 8H", "", "0 point, Symbol2H, Symbol8H")]
    [InlineData("MINUS SIGN DP3 3H H1", "", "0 minus, 2 point, Sign, Symbol3H, H1")]
    [InlineData("MIN MINS COLOR SIG PD COOL IGN DOTS", "", "Min, Mins, Color, Sig, Pd, Cool, Ign, Dots")]
    [InlineData("COLOR1 COLOR2 30MINS SINUS1", "", "Color1, Color2, Symbol30Mins, Sinus1")]
    public void ACellIsAMarkOrASymbol(string cells, string options, string expected)
    {
        PanelDescription panel = GeneratorRun
            .Of([PanelProject.Usings + Source(options).Replace("Sign;", "Meter;")], [(FileName, FourDigits(cells))])
            .AssertClean().Load().DescriptionOf("Meter");
        IEnumerable<string> marks = panel.Digits.Single().Bits
            .Where(bit => (bit.Segment & (Segments.Point | Segments.Colon | Segments.Minus)) != 0)
            .Select(bit => $"{bit.Digit} {bit.Segment.ToString().Replace(", ", "").ToLowerInvariant()}");

        Assert.Equal(expected, string.Join(", ", marks.Order(StringComparer.Ordinal).Concat(panel.Leds.Select(led => led.Name))));
    }

    [Theory]
    [InlineData("«MINSU» -- -- --", "looks like a slip for \"MINUS\"")]
    [InlineData("«Mnus» -- -- --", "looks like a slip for \"MINUS\"")]
    [InlineData("«SGIN» -- -- --", "looks like a slip for \"SIGN\"")]
    [InlineData("-- «CLON» -- --", "looks like a slip for \"COLON\"")]
    [InlineData("DP1 «PD2» -- --", "looks like a slip for \"DP2\"")]
    [InlineData("-- -- «P1» --", "on a pin of digit 3, so it may not be the point of digit 1. Say which digit it follows, as in Rename = \"P1=3DP\"")]
    [InlineData("«P3» P2 P1 --", "as in Rename = \"P3=1DP\"")]
    [InlineData("«DOT2» -- -- --", "Say which digit it follows")]
    [InlineData("«DOT» -- -- --", "not clear which digit")]
    public void ACellInDoubtIsAnError(string cells, string message) => AssertError("CHIP152", FourDigits(cells), "", message);

    [Fact]
    public void OneColonThatIsMovedPutsTheOthersInDoubt() =>
        AssertError("CHIP152", FourDigits("-- -- -- COL1 «COL2»"), "Rename = 'COL1=2COL'", "could count the colons");

    [Theory]
    [InlineData("12:34", 0b1000, 0b1000)]
    [InlineData("12.34", 0b1000, 0)]
    [InlineData("1234", 0, 0)]
    public void AColonTakesThePointForItsLowerDot(string text, int lower, int upper)
    {
        PanelDescription clock = PanelProject.Build("""
            [Panel, Uses<Ht1622>, Digits("Digits", Rows = "0-3", Coms = "a b c d e f g dp"), Digit("Digits", 1, "colon=1/7 colon=4/7")]
            public partial class Clock;
            """).AssertClean().Load().DescriptionOf("Clock");
        using Simulator<IPanel> sim = Simulator.Start(clock);

        PanelDriver.Of(sim.Panel)!.GetDigits(0).Show(text);
        sim.Panel.Flush();

        // On an HT1622, COM 7 is the top bit of address 2 × SEG + 1.
        Assert.Equal((lower, upper), (sim.Chips[0].GetRam()[3] & 0b1000, sim.Chips[0].GetRam()[9] & 0b1000));
        Assert.Equal(text, sim.Picture.GetText("Digits"));
    }

    [Fact]
    public void AColonNeedsADotOfItsOwn() => PanelProject.AssertError(
        "CHIP123", "[Panel, Uses<Ht1621>, «Digit(\"D\", 0, \"bc=0/0 dp=0/1 colon=0/1\")»] partial class Sign;", "Wire the upper dot too");

    private static string FourDigits(string cells)
    {
        string[] extra = cells.Split(' ');
        IEnumerable<string> digits = Enumerable.Range(1, 4).Select(n => $"{n}D {n}E {n}F {n}G {n}A {n}B {n}C {extra[n - 1]}");
        return TableOf(string.Join(" ", digits.Concat(extra.Skip(4))));
    }
}
