namespace ChipSdk.Generator.Layout;

/// <summary>Gives a chip the start-up commands that its tile asks for, and reports those that it cannot have.</summary>
internal delegate ChipSlot SlotMaker(ChipModel chip, int modeIndex, string? description, TileDeclaration tile, PanelProblems problems);

/// <summary>Gives the content of each tile. A chip is set up, and an inner panel flattened, once however often it is used.</summary>
internal sealed class TileCatalog(PanelRequest request, SlotMaker makeSlot)
{
    private readonly Dictionary<string, FlatPanel> _panels = [];
    private readonly Dictionary<string, string> _libraryFailures = [];
    private readonly Dictionary<(string Chip, int? Coms, int? PixelBits, Role? Drive, string? Setup), ChipSlot> _slots = [];
    private readonly Dictionary<ChipSlot, ChipSlot> _namedSlots = [];

    public void FlattenInnerPanels(CancellationToken cancellation)
    {
        foreach (PanelDeclaration panel in request.InnerPanels)
        {
            cancellation.ThrowIfCancellationRequested();
            var problems = new PanelProblems();
            if (panel.IsReadable && PanelFlattener.Flatten(panel, this, problems) is FlatPanel flat)
            {
                _panels[panel.Id] = flat;
            }
            else if (!panel.IsInProject)
            {
                // A panel of this project reports its own mistakes. One from a library has no source to report them in.
                PanelProblem? cause = panel.Problems.Concat(problems.Found).FirstOrDefault(problem => problem.IsError);
                _libraryFailures[panel.Id] = cause?.Message.Text ?? "It contains itself.";
            }
        }
    }

    /// <summary>Returns null after a report, here or elsewhere.</summary>
    public FlatPanel? ContentOf(TileDeclaration tile, PanelDeclaration holder, PanelProblems problems)
    {
        FlatPanel? content = tile.IsPanel ? InnerPanel(tile, problems) : WholeChip(tile, problems);
        bool hasHiddenChips = content is not null && content.Chips.Any(slot => slot.Description is null);
        return hasHiddenChips && holder.Id == request.Panel.Id ? NameHiddenChips(content!, tile, problems) : content;
    }

    private FlatPanel? InnerPanel(TileDeclaration tile, PanelProblems problems)
    {
        if (_panels.TryGetValue(tile.Target, out FlatPanel panel))
        {
            return panel;
        }

        if (_libraryFailures.TryGetValue(tile.Target, out string cause))
        {
            problems.Add(PanelRules.NotTileable, tile.Attribute, PanelPlace.TypeArgument, $"{tile.TargetName} cannot be laid out. {cause}");
        }

        problems.FailQuietly();
        return null;
    }

    private FlatPanel? WholeChip(TileDeclaration tile, PanelProblems problems)
    {
        if (SlotFor(tile, problems) is not ChipSlot slot)
        {
            return null;
        }

        ModeModel mode = slot.Mode;
        int[] rows = [.. Enumerable.Range(mode.FirstRow, mode.Rows)];
        IEnumerable<BlockModel> blocks = BlockCutter.Cut(mode, chip: 0, rows, [.. Enumerable.Range(0, mode.Coms)], LedChannel.None);
        return tile.IsPlaced ? new FlatPanel(mode.Rows, mode.Coms, [slot], [.. blocks], []) : new FlatPanel(0, 0, [slot], [], []);
    }

    /// <summary>Generated code reaches a chip that it cannot name through the description of the board that holds it.</summary>
    private FlatPanel? NameHiddenChips(FlatPanel content, TileDeclaration tile, PanelProblems problems)
    {
        if (!tile.IsPanel || tile.TargetClass is null)
        {
            string message = $"Generated code cannot name {tile.TargetName}. Make it accessible, and reference its library without an extern alias.";
            problems.Add(PanelRules.NotTileable, tile.Attribute, PanelPlace.TypeArgument, message);
            return null;
        }

        ChipSlot[] chips = [.. content.Chips];
        for (int chip = 0; chip < chips.Length; chip++)
        {
            ChipSlot slot = chips[chip];
            if (!_namedSlots.TryGetValue(slot, out ChipSlot named))
            {
                named = slot.Description is null ? slot.ReachedThrough($"{tile.TargetClass}.Description.Chips[{chip}].Chip") : slot;
                _namedSlots[slot] = named;
            }

            chips[chip] = named;
        }

        return content with { Chips = chips };
    }

    private ChipSlot? SlotFor(TileDeclaration tile, PanelProblems problems)
    {
        (string Chip, int? Coms, int? PixelBits, Role? Drive, string? Setup) key = (tile.Target, tile.Coms, tile.PixelBits, tile.Drive, tile.Setup);
        if (_slots.TryGetValue(key, out ChipSlot? slot))
        {
            return slot;
        }

        ChipReference reference = request.Chips.First(candidate => candidate.Id == tile.Target);
        if (reference.Chip is not ChipModel chip)
        {
            string message = $"{tile.TargetName} was built with a later ChipSdk than this project has. Update the ChipSdk package.";
            problems.Add(PanelRules.NotTileable, tile.Attribute, PanelPlace.TypeArgument, message);
            return null;
        }

        int problemsBefore = problems.Found.Count;
        slot = makeSlot(
            chip, ModePicker.Pick(chip, tile, problems), reference.Class is null ? null : $"{reference.Class}.Description", tile, problems);
        return problems.Found.Count == problemsBefore ? _slots[key] = slot : null;
    }
}
