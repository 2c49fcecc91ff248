using System.CommandLine;
using System.Drawing;

namespace ChipSdk.Tool.Loading;

/// <summary>The choice between a board, a glass on a chip, and bare chips.</summary>
internal sealed class TargetOptions
{
    private const int MaxChips = 1024;

    private readonly Option<string> _board = OptionKinds.Text("--board", "NAME", "A shipped board, or a *.cs file that declares a panel.");
    private readonly Option<Size?> _chain = OptionKinds.Value(
        "--chain",
        "N",
        "With --board: N such boards from left to right, or a wall such as 4x2.",
        ParseChain,
        $"from 1 to {MaxChips} boards, such as 4 or 4x2");

    private readonly Option<string> _chip = OptionKinds.Text("--chip", "NAME", "In place of a board: a shipped chip, or a *.chip.json file.");
    private readonly Option<int?> _count = OptionKinds.Number("--chips", "N", 1, MaxChips, "With --chip: how many there are.");
    private readonly GlassOptions _glass = new();

    public Option[] All => [_board, _chain, _chip, _count, .. _glass.All];

    /// <summary>The paths of the user's files that have been loaded.</summary>
    public List<string> FilesRead { get; } = [];

    /// <summary>Returns the board; null if bare chips were given in its place.</summary>
    public PanelDescription? LoadBoard(ParseResult parsed)
    {
        if (parsed.GetValue(_board) is string board)
        {
            if (board.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            {
                throw new ToolException($"A pin table does not say what chip it is on. Give --glass {board} --chip NAME.");
            }

            parsed.Refuse("cannot go with --board, which says what the display is", _glass.All);
            parsed.Refuse("cannot go with --board, which says what the chips are", _chip);
            parsed.Refuse("cannot go with --board. For several such boards, give --chain N", _count);
            return BoardLoader.Load(board, parsed.GetValue(_chain), FilesRead);
        }

        if (!parsed.Has(_chip))
        {
            string needed = parsed.Has(_glass.Table) ? "--chip NAME, the chip that the glass is on" : "--board NAME or --chip NAME";
            throw new ToolException($"Give {needed}. '{CommandLine.Name} list' shows the names.");
        }

        parsed.Refuse("needs --board. For several bare chips, give --chips N", _chain);
        if (parsed.GetValue(_glass.Table) is not string table)
        {
            parsed.Refuse("needs --glass", _glass.All);
            return null;
        }

        parsed.Refuse("cannot go with --glass, which is on one chip", _count);
        FilesRead.Add(table);
        return _glass.Load(parsed, LoadChip(parsed));
    }

    public LoadedChip LoadChip(ParseResult parsed)
    {
        LoadedChip chip = LoadedChip.Load(parsed.GetRequiredValue(_chip));
        FilesRead.AddRange(chip.Definitions.Select(definition => definition.Path));
        return chip;
    }

    public int? ChipCount(ParseResult parsed) => parsed.GetValue(_count);

    private static Size? ParseChain(string text) => OptionKinds.SidesIn(text) switch
    {
        [> 0 and <= MaxChips and int across] => new Size(across, 1),
        [> 0 and int across, > 0 and int down] when across <= MaxChips / down => new Size(across, down),
        _ => null,
    };
}
