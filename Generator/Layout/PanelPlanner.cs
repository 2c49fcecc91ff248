using ChipSdk.Generator.Checking.Panels;
using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Layout.Commands;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Model.Panels;

namespace ChipSdk.Generator.Layout;

/// <summary>A panel that is ready to emit, or what is wrong with it.</summary>
internal sealed record PanelOutcome(string MetadataName, PanelModel? Panel, EquatableArray<PanelProblem> Problems);

/// <summary>Takes a panel from what its attributes say to the model that is emitted.</summary>
internal static class PanelPlanner
{
    public static PanelOutcome Plan(PanelRequest request, CancellationToken cancellation)
    {
        PanelDeclaration root = request.Panel;
        if (!root.IsReadable)
        {
            return new PanelOutcome(request.MetadataName, null, root.Problems);
        }

        var problems = new PanelProblems();
        var catalog = new TileCatalog(request);
        NoPanelContainsItself.Check(request, problems);
        InnerClockingIsKept.Check(request, problems);
        catalog.FlattenInnerPanels(cancellation);

        FlatPanel? flat = problems.HasFailed ? null : PanelFlattener.Flatten(root, catalog, problems);
        PanelModel? panel = flat is null ? null : Finish(request, flat, problems);
        return new PanelOutcome(request.MetadataName, problems.HasFailed ? null : panel, [.. problems.Found]);
    }

    private static PanelModel? Finish(PanelRequest request, FlatPanel flat, PanelProblems problems)
    {
        // Chips with the same settings share a set-up, but the first can differ, as the master of the rest.
        (ChipSlot Slot, bool IsFirst)[] chips = [.. flat.Chips.Select((slot, chip) => (slot, chip == 0))];
        var setups = new List<ChipSetupModel>();
        var setupIndexes = new Dictionary<(ChipSlot Slot, bool IsFirst), int>();
        foreach ((ChipSlot slot, bool isFirst) in chips.Distinct())
        {
            if (ClockPlanner.Plan(slot, request.Panel, isFirst, problems) is not IReadOnlyList<CommandCall> clock)
            {
                return null;
            }

            ChipSetupModel setup = SetupPlanner.Plan(slot, clock);
            if (!setups.Contains(setup))
            {
                setups.Add(setup);
            }

            setupIndexes[(slot, isFirst)] = setups.IndexOf(setup);
        }

        PanelFeatures features = FeaturesOf(flat, setups);
        MemberNamesAreFree.Check(request, flat.Indicators, features, problems);
        return new PanelModel
        {
            Type = request.Type,
            Width = flat.Width,
            Height = flat.Height,
            Setups = [.. setups],
            Chips = [.. chips.Select(chip => setupIndexes[chip])],
            Blocks = [.. flat.Blocks],
            Indicators = [.. flat.Indicators],
            IsTwoColor = flat.IsTwoColor,
            Features = features,
        };
    }

    /// <summary>A panel dims if any chip does. The rest make sense only for the whole display.</summary>
    private static PanelFeatures FeaturesOf(FlatPanel flat, List<ChipSetupModel> setups)
    {
        RoleTable[] tables = [.. setups.Select(setup => new RoleTable(setup.RoleCommands))];
        return new PanelFeatures(
            IsI2c: flat.Chips[0].Chip.Bus is I2cBusModel,
            CanDim: tables.Any(table => table.CanDim),
            BlinkRates: tables.Aggregate(RoleGroups.Blink, (rates, table) => rates & table.BlinkRates()),
            CanBlank: tables.All(table => table.CanBlank),
            CanSleep: tables.All(table => table.CanSleep),
            CanRead: flat.Chips.All(slot => slot.Chip.Bus.CanRead));
    }
}
