using System.CommandLine;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Tool.Loading;

/// <summary>The options that make a panel from a glass maker's pin table and a chip, as <c>[Glass]</c> does.</summary>
internal sealed class GlassOptions
{
    private readonly Option<string> _digits = OptionKinds.Text("--digits", "ROWS", "With --glass: named rows of digits, such as \"Volts=1-4, Unit=5\".");
    private readonly Option<string> _bars = OptionKinds.Text("--bars", "BARS", "With --glass: bars made of symbols, such as \"Level=B1-B10\".");
    private readonly Option<string> _rename =
        OptionKinds.Text("--rename", "CELLS", "With --glass: other names or meanings for cells, such as \"T1=Bell, P1=3DP\".");

    private readonly Option<string> _letters =
        OptionKinds.Text("--letters", "PAIRS", "With --glass: the maker's letters for segments, such as \"G=g1, H=g2, I=h\".");

    private readonly Option<string> _segs = OptionKinds.Text("--segs", "LIST", "With --glass: the chip's SEG for each of its pins, such as 31-16.");
    private readonly Option<string> _comOrder =
        OptionKinds.Text("--com-order", "LIST", "With --glass: the chip's COM for each of its commons, such as 3-0.");

    private readonly Option<int?> _coms = OptionKinds.Number("--coms", "N", 1, 1024, "With --glass: the commons that the chip drives. By default the fewest that fit.");

    public Option<string> Table { get; } = OptionKinds.Text("--glass", "FILE", "With --chip: the *.glass.csv table of a segment display on it.");

    public Option[] All => [Table, _digits, _bars, _rename, _letters, _segs, _comOrder, _coms];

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
        (string Name, string? Value)[] named =
        [
            (nameof(GlassAttribute.Digits), parsed.GetValue(_digits)),
            (nameof(GlassAttribute.Bars), parsed.GetValue(_bars)),
            (nameof(GlassAttribute.Rename), parsed.GetValue(_rename)),
            (nameof(GlassAttribute.Letters), parsed.GetValue(_letters)),
            (nameof(GlassAttribute.Segs), parsed.GetValue(_segs)),
            (nameof(GlassAttribute.Coms), parsed.GetValue(_comOrder)),
        ];
        string arguments = string.Concat(named.Where(each => each.Value is not null).Select(each => $", {each.Name} = {Literal(each.Value!)}"));
        return Build(SourceFile.Read(parsed.GetRequiredValue(Table)), chip, parsed.GetValue(_coms), arguments);
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
