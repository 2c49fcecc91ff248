using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Layout.Commands;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Model.Panels;
using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Layout;

/// <summary>Gives the content of each tile. A chip is parsed, and an inner panel flattened, once however often it is used.</summary>
internal sealed class TileCatalog(PanelRequest request)
{
    private readonly Dictionary<string, ChipModel?> _chips = [];
    private readonly Dictionary<string, FlatPanel> _panels = [];
    private readonly Dictionary<string, string> _foreignFailures = [];
    private readonly Dictionary<(string Chip, int? Coms, Role? Drive, string? Setup), ChipSlot> _slots = [];

    /// <summary>Works from the innermost panels outwards, without recursion, so that nesting may be of any depth.</summary>
    public void FlattenInnerPanels(CancellationToken cancellation)
    {
        List<PanelDeclaration> waiting = [.. request.Panels.Skip(1).Reverse()];
        var done = new HashSet<string>();
        int before;
        do
        {
            before = done.Count;
            foreach (PanelDeclaration panel in waiting.Where(panel => panel.Tiles.All(tile => !tile.IsPanel || done.Contains(tile.Target))))
            {
                cancellation.ThrowIfCancellationRequested();
                FlattenInner(panel);
                done.Add(panel.FullName);
            }

            waiting.RemoveAll(panel => done.Contains(panel.FullName));
        }
        while (done.Count > before);
    }

    public FlatPanel? ContentOf(TileDeclaration tile, PanelProblems problems)
    {
        if (!tile.IsPanel)
        {
            return SlotFor(tile, problems) is ChipSlot slot ? WholeChip(slot, tile.IsPlaced) : null;
        }

        if (_foreignFailures.TryGetValue(tile.Target, out string cause))
        {
            problems.Add(PanelRules.NotTileable, tile.Attribute, PanelPlace.TypeArgument, $"{tile.TargetName} cannot be laid out: {cause}");
        }

        if (!_panels.TryGetValue(tile.Target, out FlatPanel panel))
        {
            problems.FailQuietly();
            return null;
        }

        return panel;
    }

    private static FlatPanel WholeChip(ChipSlot slot, bool isPlaced)
    {
        ModeModel mode = slot.Mode;
        var block = new BlockModel(0, 0, mode.Rows, mode.Coms, new RamBit(0, 0), mode.RowStep, mode.ComStep, LedColor.On);
        return isPlaced ? new FlatPanel(mode.Rows, mode.Coms, [slot], [block], []) : new FlatPanel(0, 0, [slot], [], []);
    }

    private void FlattenInner(PanelDeclaration panel)
    {
        var problems = new PanelProblems();
        FlatPanel? flat = panel.IsReadable ? PanelFlattener.Flatten(panel, this, problems) : null;
        if (flat is null)
        {
            if (!panel.IsInProject)
            {
                _foreignFailures[panel.FullName] = panel.Problems.Concat(problems.Found).FirstOrDefault()?.Message ?? "a type in it is missing.";
            }

            return;
        }

        // The outer panel can name those that it tiles directly, and reaches a hidden chip through their descriptions.
        bool isDirect = request.Panels[0].Tiles.Any(tile => tile.Target == panel.FullName);
        ChipSlot Reach(ChipSlot slot, int chip) =>
            slot.Description is null && isDirect ? slot.ReachedThrough($"{panel.FullName}.Description.Chips[{chip}].Chip") : slot;

        _panels[panel.FullName] = flat with { Chips = [.. flat.Chips.Select(Reach)] };
    }

    private ChipSlot? SlotFor(TileDeclaration tile, PanelProblems problems)
    {
        (string Chip, int? Coms, Role? Drive, string? Setup) key = (tile.Target, tile.Coms, tile.Drive, tile.Setup);
        if (_slots.TryGetValue(key, out ChipSlot? slot))
        {
            return slot;
        }

        ChipReference reference = request.Chips.First(candidate => candidate.FullName == tile.Target);
        if (!_chips.TryGetValue(tile.Target, out ChipModel? chip))
        {
            _chips[tile.Target] = chip = CompiledChipReader.Read(reference.Definition);
        }

        if (chip is null)
        {
            string message = $"{tile.TargetName} was built with a later ChipSdk than this project has. Update the ChipSdk package.";
            problems.Add(PanelRules.NotTileable, tile.Attribute, PanelPlace.TypeArgument, message);
            return null;
        }

        slot = TileSettings.Resolve(chip, reference.IsAccessible ? $"{reference.FullName}.Description" : null, tile, problems);
        if (slot is not null)
        {
            _slots[key] = slot;
        }

        return slot;
    }
}
