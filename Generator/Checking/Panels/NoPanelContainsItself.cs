namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Each panel of a loop reports its own tile that leads into it.</summary>
internal static class NoPanelContainsItself
{
    public static void Check(PanelRequest request, PanelProblems problems)
    {
        PanelDeclaration root = request.Panel;
        var nesting = new PanelNesting(request);
        foreach (TileDeclaration tile in root.Tiles)
        {
            if (nesting.Within(tile).Any(inner => inner.Id == root.Id))
            {
                string way = tile.Target == root.Id ? "" : $", through {tile.TargetName}";
                problems.Add(
                    PanelRules.ContainsItself,
                    tile.Attribute,
                    PanelPlace.TypeArgument,
                    $"{root.Name} contains itself{way}. Remove a tile of the loop.");
            }
        }
    }
}
