using System.CommandLine;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Tool.Loading;

/// <summary>The options that make a panel from a glass maker's pin table and a chip, as <c>[Glass]</c> does.</summary>
internal sealed class GlassOptions
{
    /// <summary>The options that stand for arguments of the attribute.</summary>
    private readonly (string Argument, Option<string> Option)[] _arguments =
    [
        ("Digits", Text("--digits", "ROWS", "named rows of digits, such as \"Volts=1-4, Unit=5\".")),
        ("Bars", Text("--bars", "BARS", "bars made of symbols, such as \"Level=B1-B10\".")),
        ("Rename", Text("--rename", "CELLS", "other names or meanings for cells, such as \"T1=Bell, P1=3DP\".")),
        ("Letters", Text("--letters", "PAIRS", "the maker's letters for segments, such as \"G=g1, H=g2, I=h\".")),
        ("Segs", Text("--segs", "LIST", "the chip's SEG for each of its pins, such as 31-16.")),
        ("Coms", Text("--com-order", "LIST", "the chip's COM for each of its commons, such as 3-0.")),
    ];

    private readonly Option<int?> _coms =
        OptionKinds.Number("--coms", "N", 1, 1024, "With --glass: the commons that the chip drives. By default the fewest that fit.");

    public Option<string> Table { get; } = OptionKinds.Text("--glass", "FILE", "With --chip: the *.glass.csv table of a segment display on it.");

    public Option[] All => [Table, .. _arguments.Select(each => each.Option), _coms];

    /// <summary>Builds a glass on a chip, in the mode with the given commons or else with the fewest that the table fits.</summary>
    public static PanelDescription Build(SourceFile table, LoadedChip chip, int? coms, string arguments = "")
    {
        if (!SourceFile.IsGlassPath(table.Path))
        {
            throw new ToolException($"{table.Path}: The name of a pin table must end in {SourceFile.GlassEnding}, or a build would not find it.");
        }

        int[] modes = coms is int given ? [given] : [.. chip.Description.Modes.Select(mode => mode.Coms).Distinct().Order()];
        foreach (int count in modes[..^1])
        {
            try
            {
                return BuildWith(count);
            }
            catch (ToolException)
            {
                // The table does not fit this mode. A mistake in one of its cells is a CompilerException.
            }
        }

        return BuildWith(modes[^1]);

        PanelDescription BuildWith(int count) => Compiler.BuildOwnPanel(
            "TheGlass",
            $"{string.Concat(chip.Usings)} [Panel] [Uses<{chip.ClassName}>(Coms = {count})] [Glass({Literal(table.Path)}{arguments})] partial class TheGlass;",
            [table, .. chip.Definitions]);
    }

    public PanelDescription Load(ParseResult parsed, LoadedChip chip)
    {
        string arguments = string.Concat(
            _arguments.Select(each => parsed.GetValue(each.Option) is string value ? $", {each.Argument} = {Literal(value)}" : ""));
        return Build(SourceFile.Read(parsed.GetRequiredValue(Table)), chip, parsed.GetValue(_coms), arguments);
    }

    private static Option<string> Text(string name, string value, string help) => OptionKinds.Text(name, value, $"With --glass: {help}");

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
