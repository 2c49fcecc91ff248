namespace ChipSdk.Generator.Checking.Panels;

/// <summary>A panel is all serial or all I2C, and is told if its I2C chips cannot all have an address on one bus.</summary>
internal static class ChipsFitOneBus
{
    public static void Check(IReadOnlyList<FilledTile> tiles, PanelProblems problems)
    {
        var i2cChips = new List<I2cWiresModel>();
        foreach (FilledTile tile in tiles)
        {
            ChipModel first = tiles[0].Content.Chips[0].Chip;
            ChipModel own = tile.Content.Chips[0].Chip;
            if (PanelWires.Of(own) != PanelWires.Of(first))
            {
                string message = $"{own.Name} is on {PanelWires.Of(own).Name}, but {first.Name} is on {PanelWires.Of(first).Name}. "
                    + "Declare a panel for each bus.";
                problems.Add(PanelRules.MixedBuses, tile.Tile.Attribute, PanelPlace.TypeArgument, message);
                return;
            }

            for (int copy = 0; copy < tile.Tile.Copies; copy++)
            {
                i2cChips.AddRange(tile.Content.Chips.Select(slot => slot.Chip.Bus.Wires).OfType<I2cWiresModel>());
            }

            if (!problems.Has(PanelRules.TooManyI2cChips) && FindChipWithoutAddress(i2cChips) is I2cWiresModel crowded)
            {
                int addresses = crowded.LastAddress - crowded.FirstAddress + 1;
                string message = $"These chips do not fit on one I2C bus: there {(addresses == 1 ? "is 1 address" : $"are {addresses} addresses")} "
                    + $"from 0x{crowded.FirstAddress:X2} to 0x{crowded.LastAddress:X2}. Connect them through a multiplexer, or to more than one bus.";
                problems.Add(PanelRules.TooManyI2cChips, tile.Tile.Attribute, null, message);
            }
        }
    }

    private static I2cWiresModel? FindChipWithoutAddress(List<I2cWiresModel> chips)
    {
        int[] addresses = I2cAddresses.LowestFree([.. chips.Select(chip => (chip.FirstAddress, chip.LastAddress))]);
        return chips.ElementAtOrDefault(Array.IndexOf(addresses, 0));
    }
}
