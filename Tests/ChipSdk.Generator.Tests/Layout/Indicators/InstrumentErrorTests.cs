using System.Collections.Immutable;
using ChipSdk.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Layout.Indicators;

/// <summary>Mistakes in digits, bars and keys. Each case gives a panel's attributes, with ' for ".</summary>
public sealed class InstrumentErrorTests
{
    [Theory]
    [InlineData("CHIP154", "Uses<Ht16K33>(Setup = 'RowIntSet(interrupt: true)'), PanelKey('Up', 0, «13»)", "is its interrupt output")]
    [InlineData("CHIP104", "Uses<Ht16K33>(Setup = 'RowIntSet(interrupt: true)'), Led('Busy', «15», 0)", "is its interrupt output")]
    [InlineData("CHIP123", "Uses<Ht16K33>, «Digit('D', 0, 'b=0/0')»", "lacks a, c, d, e, f, g")]
    [InlineData("CHIP123", "Uses<Ht16K33>, «Digit('D', 0, 'bc=0/0 b=1/0')»", "segment b in two different groups")]
    [InlineData("CHIP123", "Uses<Ht16K33>, «Digits('D', Rows = 'a b c d e g', Coms = '0 1')»", "Digit 1 of D lacks f")]
    [InlineData("CHIP123", "Uses<Ht16K33>, «Digits('D', Rows = 'bc minus', Coms = '0 1')»", "only the first digit")]
    [InlineData("CHIP123", "Uses<Ht16K33>, «Digits('D', Rows = 'a1 a2 b c d e f g1 g2 h j k l m n', Coms = '0')»", "d1 and d2")]
    [InlineData("CHIP123", "Uses<Ht16K33>, «Digits('D', Rows = 'a b c d e f g1 g2', Coms = '0')»", "lacks h, j, k, l, m, n")]
    [InlineData("CHIP119", "Uses<Ht16K33>, Digit('D', 0, «'bb=0/0'»)", "no segment \"bb\"")]
    [InlineData("CHIP154", "Uses<Ht1621>, «PanelKey('K', 0, 1)»", "Ht1621 scans no keys")]
    [InlineData("CHIP154", "Uses<Ht16K33>, PanelKey('K', «3», 1)", "no scan line 3. Use 0 to 2")]
    [InlineData("CHIP154", "Uses<Ht16K33>, PanelKey('K', 0, «0»)", "no key input 0. Use 1 to 13")]
    [InlineData("CHIP154", "Tile<Pad>, «PanelKey('K', 0, 1)»", "is both Go and K")]
    [InlineData("CHIP115", "Uses<Ht16K33>, Led('K', 0, 0), PanelKey(«'K'», 0, 1)", "taken by the LED K")]
    [InlineData("CHIP115", "«Tile<Pad>(Across = 2)»", "Give the tile a Name")]
    [InlineData("CHIP155", "Uses<Ht16K33>, Bar('B', Leds = '0/0', Color = Ink.Green), «Bar('B', Leds = '1/0 2/0', Color = Ink.Red)»", "2 red LEDs and 1 green")]
    [InlineData("CHIP155", "Tile<Plain>, Tile<AdafruitBargraph24>(«Join = true»)", "Only one of the bars called Bar")]
    [InlineData("CHIP107", "Uses<Ht16K33>, Bar('B', Leds = '0/0', «Color = Ink.Yellow»)", "Ink.Red, Ink.Green or Ink.On")]
    [InlineData("CHIP118", "Tile<Pad>(«Join = true»)", "Pad has no digits or bars")]
    [InlineData("CHIP118", "Tile<Plain>(«TurnDigits = true»)", "TurnDigits would be ignored")]
    [InlineData("CHIP118", "Tile<Adafruit7Segment>(«Rotation = Rotation.Cw90»)", "Rotation would be ignored")]
    public void AMistakeIsReportedWhereItIs(string id, string attributes, string message)
    {
        string source = $"""
            [Panel, {attributes}] partial class Sign;
            [Panel, Uses<Ht16K33>, PanelKey('Go', 0, 1)] partial class Pad;
            [Panel, Uses<Ht16K33>, Bar('Bar', Leds = '0/0')] partial class Plain;
            """;

        AssertError(id, source.Replace('\'', '"'), message);
    }

    [Theory]
    [InlineData("Glass(«'Test.glass.csv'»)")]
    [InlineData("Bar('Level', «Rows = '0-5'», Coms = '0')")]
    public void TheInterruptsPinIsFoundWhereItIsNotNamed(string wiring)
    {
        string source = $"[Panel, Uses<Early>(Setup = 'RowIntSet(interrupt: true)'), {wiring}] partial class Sign;".Replace('\'', '"');
        string chip = Definitions.Twin("Early", "Ht16K33", """ "namespace": "", "registers": { "Keys": { "interruptRow": 3 } } """);

        GeneratorRun run = GeneratorRun.Of(
            [Usings + source.Replace("«", "").Replace("»", "")], [("Early.chip.json", chip), (GlassProject.FileName, GlassProject.Table)]);

        AssertError(run, "CHIP104", source, "ROW 3 of Early is its interrupt output");
    }

    [Fact]
    public async Task DrawingOnAPanelWithNoMatrixGetsANote()
    {
        GeneratorRun run = Build("""
            [Panel, Tile<Adafruit7Segment>] partial class Clock;

            class User
            {
                void Run(Adafruit14Segment board, Clock clock, Sure3208 sign, IPanel any)
                {
                    board.Frame.DrawText(0, 0, "Hi");
                    clock.Frame[0, 0] = Ink.On;
                    sign.Frame.Clear();
                    any.Frame.Clear();
                    _ = board.Frame.Width;
                }
            }
            """);

        ImmutableArray<Diagnostic> notes = await run.AssertClean().Output.WithAnalyzers([new EmptyFrameAnalyzer()]).GetAnalyzerDiagnosticsAsync();

        Assert.Equal(["board.Frame", "clock.Frame"], notes.Select(run.TextAt).Order());
        Assert.All(notes, note => Assert.Equal(("CHIP156", DiagnosticSeverity.Warning), (note.Id, note.Severity)));
        Assert.All(notes, note => Assert.Contains("Digits.Show", note.GetMessage(null), StringComparison.Ordinal));
    }
}
