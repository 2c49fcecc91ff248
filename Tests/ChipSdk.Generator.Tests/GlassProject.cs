using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Tests;

/// <summary>Builds a panel called Sign from a table on an HT1621. In its options ' stands for ", and « and » mark where an error belongs.</summary>
internal static class GlassProject
{
    public const string FileName = "Test.glass.csv";

    /// <summary>A sign, a half digit, two whole digits and some symbols.</summary>
    public const string Table = """
        PIN,1,2,3,4,5,6,7,8,9,10
        COM1,COM1,,,,MINUS,2F,2A,3F,3A,B1
        COM2,,COM2,,,1BC,2G,2B,3G,3B,B2
        COM3,,,COM3,,P1,2E,2C,3E,3C,°C
        COM4,,,,COM4,--,2D,P2,3D,kΩ,LOW BAT
        """;

    public static string Source(string options = "") =>
        $"[Panel, Uses<Ht1621>, Glass('{FileName}'{(options.Length == 0 ? "" : ", ")}{options})] public partial class Sign;".Replace('\'', '"');

    /// <summary>Makes a table of cells, four to a pin.</summary>
    public static string TableOf(string cells) =>
        "PIN,COM1,COM2,COM3,COM4" + string.Concat(cells.Split(' ').Chunk(4).Select((pin, index) => $"\n{index + 1},{string.Join(",", pin)}"));

    public static GeneratorRun Build(string table, string options = "") =>
        GeneratorRun.Of([PanelProject.Usings + Unmarked(Source(options))], [(FileName, Unmarked(table))]);

    /// <summary>Fails unless there is this one error, at the marks in the table or else in the options.</summary>
    public static void AssertError(string id, string table, string options, string message)
    {
        GeneratorRun run = Build(table, options);
        Diagnostic error = Assert.Single(run.Diagnostics);
        if (!table.Contains('«'))
        {
            PanelProject.AssertIs(error, id, Source(options), message);
            return;
        }

        Assert.Contains(message, error.GetMessage(null), StringComparison.Ordinal);
        var span = TextSpan.FromBounds(table.IndexOf('«'), table.IndexOf('»') - 1);
        FileLinePositionSpan place = error.Location.GetLineSpan();
        Assert.Equal((id, FileName, SourceText.From(Unmarked(table)).Lines.GetLinePositionSpan(span)), (error.Id, place.Path, place.Span));
    }

    /// <summary>Lists a panel's wiring, a digit, bar or symbol a line, with each pin as SEG/COM. An HT1621 has a 4-bit word for each SEG.</summary>
    public static string Wiring(PanelDescription panel)
    {
        static string Pins(RamBit bit) => $"{bit.Bit / 4}/{bit.Bit % 4}";
        static string Electrode(SegmentBit bit) => $"{bit.Segment.ToString().Replace(", ", "", StringComparison.Ordinal).ToLowerInvariant()}={Pins(bit.Bit)}";

        IEnumerable<string> digits = panel.Digits.SelectMany(row => row.Bits
            .GroupBy(bit => bit.Digit)
            .Select(digit => $"{row.Name}[{digit.Key}] {string.Join(" ", digit.Select(Electrode).Order(StringComparer.Ordinal))}"));
        IEnumerable<string> bars = panel.Bars.Select(bar => $"{bar.Name} {string.Join(" ", bar.Bits.Select(Pins))}");
        IEnumerable<string> symbols = panel.Leds.Select(led => $"{led.Name} {Pins(led.Bit)} {led.Text}");
        return string.Join("\n", [.. digits, .. bars, .. symbols]);
    }

    public static string Wiring(GeneratorRun run, string panel = "Sign") => Wiring(run.AssertClean().Load().DescriptionOf(panel));

    private static string Unmarked(string text) => text.Replace("«", "", StringComparison.Ordinal).Replace("»", "", StringComparison.Ordinal);
}
