using ChipSdk.Generator.Layout.Indicators;

namespace ChipSdk.Generator.Layout;

/// <summary>Puts a tile, or each tile of a wall, on the canvas.</summary>
internal static class TilePlacer
{
    public static void Place(FilledTile filled, int firstChip, PanelCanvas canvas, TileIndicators indicators)
    {
        (TileDeclaration tile, FlatPanel content) = filled;
        int width = tile.Orientation.SwapsSides ? content.Height : content.Width;
        int height = tile.Orientation.SwapsSides ? content.Width : content.Height;
        long wallWidth = (tile.Across * ((long)width + tile.GapX)) - tile.GapX;
        long wallHeight = (tile.Down * ((long)height + tile.GapY)) - tile.GapY;

        string title = tile.Copies == 1 ? $"the {tile.TargetName} tile" : $"the wall of {tile.TargetName}";
        var owner = new Owner(tile.Attribute, width == 0 ? title : $"{title} at ({tile.X}, {tile.Y})");
        if (!canvas.Fits(owner, tile.X, tile.Y, wallWidth, wallHeight, canvas.HasMatrix ? ModeAdvice(filled) : UsesAdvice(tile)))
        {
            return;
        }

        var copies = new List<TileCopy>();
        for (int copy = 0; copy < tile.Copies; copy++)
        {
            (int column, int row) = CellOf(tile, copy);
            int chip = firstChip + (copy * content.Chips.Count);
            int x = tile.X + (column * (width + tile.GapX));
            int y = tile.Y + (row * (height + tile.GapY));
            int extraTurns = tile.Order == TileOrder.TurnedSnake && row % 2 == 1 ? 2 : 0;
            Orientation orientation = tile.Orientation with { QuarterTurns = (tile.Orientation.QuarterTurns + extraTurns) % 4 };
            foreach (BlockModel block in content.Blocks)
            {
                BlockModel placed = block.Placed(content.Width, content.Height, orientation, x, y);
                if (!canvas.TryAdd(placed with { First = placed.First.From(chip) }, owner))
                {
                    return;
                }
            }

            copies.Add(new TileCopy(copy, chip, Place: (row * tile.Across) + column, IsUpsideDown: orientation.QuarterTurns == 2));
        }

        indicators.Add(filled, copies, owner);
    }

    private static string UsesAdvice(TileDeclaration tile) =>
        tile.IsPanel ? "" : $"If the chip drives only digits and symbols, write [Uses<{tile.TargetName}>] instead. ";

    /// <summary>A forgotten <c>Coms</c> looks like a panel of the wrong size, and a larger panel would hide it.</summary>
    private static string ModeAdvice(FilledTile filled)
    {
        ChipSlot slot = filled.Content.Chips[0];
        ModeModel[] otherModes = [.. slot.Chip.Modes.Where(mode => mode.PixelBits == slot.Mode.PixelBits && mode.Coms != slot.Mode.Coms)];
        if (filled.Tile.IsPanel || filled.Tile.Coms is not null || otherModes.Length == 0)
        {
            return "";
        }

        IEnumerable<string> others = otherModes.Select(mode => $"Coms = {mode.Coms} for {mode.Rows} × {mode.Coms}");
        return $"If the chip is wired in another mode, give {string.Join(" or ", others)}. ";
    }

    private static (int Column, int Row) CellOf(TileDeclaration tile, int copy)
    {
        int step = tile.Reverse ? (int)tile.Copies - 1 - copy : copy;
        if (tile.Order == TileOrder.Columns)
        {
            return (step / tile.Down, step % tile.Down);
        }

        int row = step / tile.Across;
        int column = step % tile.Across;
        bool runsBack = tile.Order != TileOrder.Rows && row % 2 == 1;
        return (runsBack ? tile.Across - 1 - column : column, row);
    }
}
