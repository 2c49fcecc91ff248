namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Taking all of a chip's ROWs takes the interrupt's too. There may be no LEDs on it, so this is no error.</summary>
internal static class InterruptPinIsFree
{
    public static void Check(
        PanelDeclaration panel, List<FilledTile> tiles, Func<WiringDeclaration, ChipSlot?> chipOf, PanelProblems problems)
    {
        foreach (FilledTile tile in tiles.Where(tile => tile.Tile is { IsPanel: false, IsPlaced: true }))
        {
            Check(tile.Content.Chips[0], tile.Tile.Attribute, problems);
        }

        foreach (WiringDeclaration wiring in panel.Wirings)
        {
            if (wiring is BlockDeclaration { Rows: null, Leds: null } && chipOf(wiring) is ChipSlot slot)
            {
                Check(slot, wiring.Attribute, problems);
            }
        }
    }

    private static void Check(ChipSlot slot, int attribute, PanelProblems problems)
    {
        if (slot.Interrupting?.InterruptRow is int row)
        {
            string fault = slot.InterruptTakes($"{slot.Chip.Display.RowName()} {row}");
            problems.Add(PanelRules.PinIsInterrupt, attribute, null, $"{fault} Its pixels stay dark. List the other Rows in a [Block].");
        }
    }
}
