namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Walks from a tile to the panels inside it.</summary>
internal sealed class PanelNesting(PanelRequest request)
{
    private readonly Dictionary<string, PanelDeclaration> _panels = request.InnerPanels.Append(request.Panel).ToDictionary(panel => panel.Id);

    /// <summary>The tile's panel and every panel inside that, each once even if they form a loop. A chip's tile has none.</summary>
    public IEnumerable<PanelDeclaration> Within(TileDeclaration tile)
    {
        var seen = new HashSet<string>();
        var waiting = new Queue<TileDeclaration>([tile]);
        while (waiting.Count > 0)
        {
            TileDeclaration next = waiting.Dequeue();
            if (!next.IsPanel || !seen.Add(next.Target))
            {
                continue;
            }

            PanelDeclaration panel = _panels[next.Target];
            yield return panel;
            foreach (TileDeclaration inner in panel.Tiles)
            {
                waiting.Enqueue(inner);
            }
        }
    }
}
