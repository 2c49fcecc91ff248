using ChipSdk.Generator.Model.Panels;

namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Walks from a tile to the panels inside it.</summary>
internal static class PanelNesting
{
    public static Dictionary<string, PanelDeclaration> ByName(PanelRequest request) =>
        request.Panels.GroupBy(panel => panel.FullName).ToDictionary(same => same.Key, same => same.First());

    /// <summary>The tile's panel and every panel inside that, each once even if they form a loop.</summary>
    public static IEnumerable<PanelDeclaration> Within(TileDeclaration tile, Dictionary<string, PanelDeclaration> panels)
    {
        var seen = new HashSet<string> { tile.Target };
        var waiting = new Queue<string>(seen);
        while (waiting.Count > 0)
        {
            PanelDeclaration panel = panels[waiting.Dequeue()];
            yield return panel;
            foreach (TileDeclaration inner in panel.Tiles.Where(inner => inner.IsPanel && seen.Add(inner.Target)))
            {
                waiting.Enqueue(inner.Target);
            }
        }
    }
}
