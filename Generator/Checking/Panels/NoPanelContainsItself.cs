using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model.Panels;

namespace ChipSdk.Generator.Checking.Panels;

internal static class NoPanelContainsItself
{
    public static void Check(PanelRequest request, PanelProblems problems)
    {
        PanelDeclaration root = request.Panels[0];
        Dictionary<string, PanelDeclaration> panels = PanelNesting.ByName(request);
        foreach (TileDeclaration tile in root.Tiles.Where(tile => tile.IsPanel))
        {
            if (PanelNesting.Within(tile, panels).Any(inner => inner.FullName == root.FullName))
            {
                string way = tile.Target == root.FullName ? "" : $", through {tile.TargetName}";
                problems.Add(PanelRules.ContainsItself, tile.Attribute, PanelPlace.TypeArgument, $"{root.Name} contains itself{way}. Remove a tile of the loop.");
            }
        }
    }
}
