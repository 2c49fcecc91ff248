namespace ChipSdk.Generator.Layout;

/// <summary>Finds the first of a chip's RAM modes that has the <c>Coms</c> and <c>PixelBits</c> that its tile gives.</summary>
internal static class ModePicker
{
    /// <summary>Returns the mode's index, which after a report is 0.</summary>
    public static int Pick(ChipModel chip, TileDeclaration tile, PanelProblems problems)
    {
        ModeModel[] ofThatDepth = [.. chip.Modes.Where(mode => tile.PixelBits is null || mode.PixelBits == tile.PixelBits)];
        if (ofThatDepth.Length == 0)
        {
            string depths = string.Join(" or ", chip.Modes.Select(mode => $"PixelBits = {mode.PixelBits}").Distinct());
            problems.Add(
                PanelRules.ModeMissing,
                tile.Attribute,
                "PixelBits",
                $"{chip.Name} has no mode with {tile.PixelBits} bits a pixel. Use {depths}.");
            return 0;
        }

        if (ofThatDepth.FirstOrDefault(mode => tile.Coms is null || mode.Coms == tile.Coms) is not ModeModel picked)
        {
            string modes = string.Join(" or ", ofThatDepth.Select(mode => $"Coms = {mode.Coms} ({mode.Rows} × {mode.Coms})").Distinct());
            problems.Add(
                PanelRules.ModeMissing,
                tile.Attribute,
                "Coms",
                $"{chip.Name} has no mode with {tile.Coms} COMs{Depth(tile.PixelBits)}. Use {modes}.");
            return 0;
        }

        int index = chip.Modes.ToList().IndexOf(picked);
        if (index > 0 && picked.Setup.Count == 0)
        {
            string message = $"{chip.Name}'s definition does not say which command selects {picked.Coms} COMs{Depth(tile.PixelBits)}. "
                + "Give that mode a \"setup\".";
            problems.Add(PanelRules.RoleMissing, tile.Attribute, tile.Coms is null ? "PixelBits" : "Coms", message);
        }

        return index;
    }

    private static string Depth(int? pixelBits) => pixelBits is null ? "" : $" and PixelBits = {pixelBits}";
}
