namespace ChipSdk.Generator.Checking.Panels;

/// <summary>A panel has chips, a matrix has LEDs, and so does each chip.</summary>
internal static class SomethingIsPlaced
{
    public static void CheckPanel(PanelDeclaration panel, IReadOnlyList<FilledTile> tiles, PanelProblems problems)
    {
        bool hasPixels = tiles.Any(tile => tile.Content.Blocks.Count > 0) || panel.Wirings.OfType<BlockDeclaration>().Any();
        if (tiles.Count == 0)
        {
            string message = panel.Wirings.Count > 0
                ? $"{panel.Name} has wiring, but no chip. Add [Uses<T>] above the wiring, with the chip's class as T."
                : $"{panel.Name} has no tiles. Add a chip or a board with [Tile<T>(x, y)], or a chip to wire piece by piece with [Uses<T>].";
            problems.Add(PanelRules.NothingPlaced, panel.Attribute, null, message);
        }
        else if (!hasPixels && panel.Width > 0)
        {
            string lamp = DisplayWords.SharedBy(tiles.SelectMany(tile => tile.Content.Chips)).LampName();
            string message = $"{panel.Name} has no {lamp}s in its {panel.Width} × {panel.Height} matrix. "
                + "Add a [Tile] or a [Block], or write [Panel] without a size.";
            problems.Add(PanelRules.NothingPlaced, panel.Attribute, null, message);
        }
    }

    /// <summary>Catches a list of all the chips followed by all the wiring, which would put every LED on the last chip.</summary>
    public static void CheckChips(IReadOnlyList<FilledTile> tiles, Func<FilledTile, int> firstChipOf, ISet<int> wiredChips, PanelProblems problems)
    {
        foreach (FilledTile tile in tiles.Where(tile => !tile.Tile.IsPlaced))
        {
            int chip = firstChipOf(tile);
            if (!wiredChips.Contains(chip))
            {
                string message = $"Nothing is wired to this {tile.Tile.TargetName}. "
                    + $"Put its [Block], [Digits], [Bar] and [Led] attributes directly below it, or give them Chip = {chip}.";
                problems.Add(PanelRules.NothingPlaced, tile.Tile.Attribute, null, message);
            }
        }
    }
}
