namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Runs before anything is sized by these numbers.</summary>
internal static class SizesAreWithinLimits
{
    public const int MostPixels = 4096;

    private const int MostChips = 1024;
    private const int LastDigit = 4095;

    public static void CheckDeclaration(PanelDeclaration panel, PanelProblems problems)
    {
        void Check(int attribute, string name, int value, int from, int to, string advice = "")
        {
            if (value < from || value > to)
            {
                problems.Add(PanelRules.SizeOutOfRange, attribute, name, $"{name} is {value}, but must be from {from} to {to}.{advice}");
            }
        }

        if (panel.Width != 0 || panel.Height != 0)
        {
            const string NoMatrix = " A panel with no matrix is [Panel], without a size.";
            Check(panel.Attribute, "Width", panel.Width, 1, MostPixels, panel.Width == 0 ? NoMatrix : "");
            Check(panel.Attribute, "Height", panel.Height, 1, MostPixels, panel.Height == 0 ? NoMatrix : "");
        }

        foreach (TileDeclaration tile in panel.Tiles)
        {
            Check(tile.Attribute, "Across", tile.Across, 1, MostChips);
            Check(tile.Attribute, "Down", tile.Down, 1, MostChips);
            Check(tile.Attribute, "GapX", tile.GapX, 0, MostPixels);
            Check(tile.Attribute, "GapY", tile.GapY, 0, MostPixels);
        }

        foreach (WiringDeclaration wiring in panel.Wirings)
        {
            Check(wiring.Attribute, "Position", (wiring as DigitDeclaration)?.Position ?? 0, 0, LastDigit);
            Check(wiring.Attribute, "FirstDigit", (wiring as DigitsDeclaration)?.FirstDigit ?? 0, 0, LastDigit);
        }
    }

    public static void CheckChipCount(IReadOnlyList<FilledTile> tiles, PanelProblems problems)
    {
        long chips = 0;
        foreach (FilledTile tile in tiles)
        {
            chips += tile.ChipCount;
            if (chips > MostChips)
            {
                string message = $"This brings the panel to {chips} chips, and the most is {MostChips}. Split the display into several panels.";
                problems.Add(PanelRules.SizeOutOfRange, tile.Tile.Attribute, null, message);
                return;
            }
        }
    }
}
