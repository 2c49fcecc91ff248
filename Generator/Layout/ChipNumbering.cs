namespace ChipSdk.Generator.Layout;

/// <summary>Gives each chip its place on the bus: first to the tiles that ask for one, and then to the rest in order.</summary>
internal sealed class ChipNumbering
{
    private readonly IReadOnlyList<FilledTile> _tiles;
    private readonly PanelProblems _problems;
    private readonly ChipSlot[] _chips;
    private readonly Dictionary<int, int> _firstChipByAttribute = [];

    public ChipNumbering(IReadOnlyList<FilledTile> tiles, PanelProblems problems)
    {
        _tiles = tiles;
        _problems = problems;
        _chips = new ChipSlot[tiles.Sum(tile => tile.ChipCount)];
        foreach (FilledTile tile in tiles.OrderBy(tile => tile.Tile.FirstChip is null))
        {
            int firstFree = Array.IndexOf(_chips, null);
            if (!TryAssign(tile, tile.Tile.FirstChip ?? firstFree))
            {
                break;
            }
        }
    }

    public IReadOnlyList<ChipSlot> Chips => _chips;

    public int FirstChipOf(FilledTile tile) => _firstChipByAttribute[tile.Tile.Attribute];

    /// <summary>Returns the chip that an attribute wires, or null after a report.</summary>
    public int? ChipOf(WiringDeclaration wiring)
    {
        if (wiring.Chip is int chip)
        {
            if (chip >= 0 && chip < _chips.Length)
            {
                return chip;
            }

            _problems.Add(
                PanelRules.BadChipNumber,
                wiring.Attribute,
                "Chip",
                $"The panel has no chip {chip}. Its chips are 0 to {_chips.Length - 1}.");
            return null;
        }

        if (_tiles.LastOrDefault(tile => !tile.Tile.IsPlaced && tile.Tile.Attribute < wiring.Attribute) is FilledTile usesAbove)
        {
            return FirstChipOf(usesAbove);
        }

        if (_chips.Length == 1)
        {
            return 0;
        }

        string message = $"It is not clear which of the {_chips.Length} chips this is on. Put it below that chip's [Uses], or give Chip.";
        _problems.Add(PanelRules.BadChipNumber, wiring.Attribute, null, message);
        return null;
    }

    private bool TryAssign(FilledTile tile, int first)
    {
        long last = first + tile.ChipCount - 1;
        string wanted = first == last ? $"place {first}" : $"places {first} to {last}";
        string? flaw = null;
        if (first < 0 || last >= _chips.Length)
        {
            flaw = $"but the panel's chips take places 0 to {_chips.Length - 1}, with no gaps";
        }
        else if (Array.FindIndex(_chips, first, (int)tile.ChipCount, slot => slot is not null) is int taken and >= 0)
        {
            flaw = $"but another tile has place {taken}";
        }

        if (flaw is not null)
        {
            string message = $"{tile.Tile.TargetName} needs {wanted} on the bus, {flaw}. Change FirstChip, so that each place has one chip.";
            _problems.Add(PanelRules.BadChipNumber, tile.Tile.Attribute, "FirstChip", message);
            return false;
        }

        for (int index = 0; index < tile.ChipCount; index++)
        {
            _chips[first + index] = tile.Content.Chips[index % tile.Content.Chips.Count];
        }

        _firstChipByAttribute[tile.Tile.Attribute] = first;
        return true;
    }
}
