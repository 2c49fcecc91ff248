using ChipSdk.Generator.Checking.Panels;
using ChipSdk.Generator.Layout.Indicators;

namespace ChipSdk.Generator.Layout;

/// <summary>Lays out one panel whose inner panels are already flat. Each stage runs only if those before it found nothing.</summary>
internal static class PanelFlattener
{
    public static FlatPanel? Flatten(PanelDeclaration panel, TileCatalog catalog, PanelProblems problems)
    {
        SizesAreWithinLimits.CheckDeclaration(panel, problems);
        var tiles = new List<FilledTile>();
        foreach (TileDeclaration tile in panel.Tiles)
        {
            if (catalog.ContentOf(tile, panel, problems) is FlatPanel content)
            {
                tiles.Add(new FilledTile(tile, content));
            }
        }

        if (problems.HasFailed)
        {
            return null;
        }

        SizesAreWithinLimits.CheckChipCount(tiles, problems);
        if (problems.HasFailed)
        {
            return null;
        }

        SomethingIsPlaced.CheckPanel(panel, tiles, problems);
        NoSettingIsIgnored.Check(tiles, problems);
        ChipsFitOneBus.Check(tiles, problems);
        var numbering = new ChipNumbering(tiles, problems);
        return problems.HasFailed ? null : Place(panel, tiles, numbering, problems);
    }

    private static FlatPanel? Place(PanelDeclaration panel, List<FilledTile> tiles, ChipNumbering numbering, PanelProblems problems)
    {
        var canvas = new PanelCanvas(panel, numbering.Chips, problems);
        var ofTiles = new TileIndicators(canvas, problems);
        foreach (FilledTile tile in tiles)
        {
            TilePlacer.Place(tile, numbering.FirstChipOf(tile), canvas, ofTiles);
            if (tile.Tile is { IsPanel: false, IsPlaced: true })
            {
                InterruptPinIsFree.Check(tile.Content.Chips[0], tile.Tile.Attribute, problems);
            }
        }

        var indicators = new IndicatorPlacer(canvas, problems);
        foreach ((IndicatorModel indicator, Owner owner) in ofTiles.Found)
        {
            indicators.Add(indicator, owner, TileIndicators.FixForNamesake);
        }

        var wiredChips = new HashSet<int>();
        foreach (WiringDeclaration wiring in panel.Wirings)
        {
            if (numbering.ChipOf(wiring) is not int chip)
            {
                continue;
            }

            wiredChips.Add(chip);
            var pins = new PinReader(numbering.Chips[chip], chip, wiring.Attribute, problems);
            if (wiring is BlockDeclaration block)
            {
                BlockPlacer.Place(block, pins, canvas, problems);
            }
            else
            {
                indicators.Place(wiring, pins);
            }
        }

        indicators.Finish();

        if (!problems.Has(PanelRules.BadChipNumber))
        {
            SomethingIsPlaced.CheckChips(tiles, numbering.FirstChipOf, wiredChips, problems);
        }

        return problems.HasFailed ? null : canvas.Finish();
    }
}
