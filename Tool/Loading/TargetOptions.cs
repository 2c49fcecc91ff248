using System.CommandLine;
using ChipSdk.Descriptions;

namespace ChipSdk.Tool.Loading;

/// <summary>The choice between a board and bare chips.</summary>
internal sealed class TargetOptions
{
    private readonly Option<string> _board = OptionKinds.Text("--board", "NAME", "A shipped board, or a *.cs file that declares a panel.");
    private readonly Option<string> _chip = OptionKinds.Text("--chip", "NAME", "In place of a board: a shipped chip, or a *.chip.json file.");
    private readonly Option<int?> _count = OptionKinds.Number("--chips", "N", 1, 1024, "With --chip: how many there are.");

    public Option[] All => [_board, _chip, _count];

    /// <summary>Returns the board; null if a chip was given in its place.</summary>
    public PanelDescription? LoadBoard(ParseResult parsed)
    {
        if (parsed.GetValue(_board) is string board)
        {
            parsed.Refuse("cannot go with --board, which says what the chips are", _chip, _count);
            return BoardLoader.Load(board);
        }

        return parsed.Has(_chip) ? null : throw new ToolException($"Give --board NAME or --chip NAME. '{CommandLine.Name} list' shows the names.");
    }

    public LoadedChip LoadChip(ParseResult parsed) => LoadedChip.Load(parsed.GetRequiredValue(_chip));

    public int? ChipCount(ParseResult parsed) => parsed.GetValue(_count);
}
