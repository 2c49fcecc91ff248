using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Layout;
using ChipSdk.Generator.Model.Panels;

namespace ChipSdk.Generator.Checking.Panels;

internal static class SomethingIsPlaced
{
    public static void Check(PanelDeclaration panel, IReadOnlyList<FilledTile> tiles, PanelProblems problems)
    {
        bool hasPixels = tiles.Any(tile => tile.Content.Blocks.Count > 0) || panel.Wirings.OfType<BlockDeclaration>().Any();
        bool hasIndicators = tiles.Any(tile => tile.Content.Indicators.Count > 0) || panel.Wirings.OfType<IndicatorDeclaration>().Any();
        string? flaw = null;
        if (tiles.Count == 0)
        {
            flaw = "has no tiles. Add a chip or a board with [Tile<T>(x, y)], or a chip to wire piece by piece with [Uses<T>].";
        }
        else if (!hasPixels && !hasIndicators)
        {
            flaw = "has nothing wired to its chips. Add a [Block], [Digits], [Bar] or [Led] below [Uses].";
        }
        else if (!hasPixels && panel.Width > 0)
        {
            flaw = $"has no LEDs in its {panel.Width} × {panel.Height} matrix. Add a [Tile] or a [Block], or write [Panel] without a size.";
        }

        if (flaw is not null)
        {
            problems.Add(PanelRules.NothingPlaced, panel.Attribute, null, $"{panel.Name} {flaw}");
        }
    }
}
