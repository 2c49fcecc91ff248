using ChipSdk.Generator.Checking.Panels;
using ChipSdk.Generator.Planning.Commands;

namespace ChipSdk.Generator.Planning;

/// <summary>Works out the commands and the members of a panel that is laid out.</summary>
internal static class PanelPlanner
{
    /// <summary>Returns null after a report.</summary>
    public static PanelModel? Plan(PanelRequest request, FlatPanel flat, PanelProblems problems)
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

            ChipSetupModel setup = SetupPlanner.Plan(slot, clock, flat);
            if (!setups.Contains(setup))
            {
                setups.Add(setup);
            }

            setupIndexes[(slot, isFirst)] = setups.IndexOf(setup);
        }

        var panel = new PanelModel
        {
            Type = request.Type,
            Width = flat.Width,
            Height = flat.Height,
            Setups = [.. setups],
            Chips = [.. chips.Select(chip => setupIndexes[chip])],
            Blocks = [.. flat.Blocks],
            Indicators = [.. flat.Indicators],
            Format = flat.Format,
            Features = FeaturesOf(flat, setups),
            GlassTables = [.. request.Panel.Wirings.OfType<GlassDeclaration>().Select(glass => (glass.File, glass.Table!)).Distinct()],
        };
        MemberNamesAreFree.Check(request, panel, problems);
        return panel;
    }

    /// <summary>A panel dims, or has a contrast, if any chip does. The rest make sense only for the whole display.</summary>
    private static PanelFeatures FeaturesOf(FlatPanel flat, List<ChipSetupModel> setups)
    {
        RoleTable[] tables = [.. setups.Select(setup => new RoleTable(setup.RoleCommands))];
        return new PanelFeatures(
            PanelWires.Of(flat.Chips[0].Chip),
            CanDim: tables.Any(table => table.CanDim),
            HasContrast: tables.Any(table => table.HasContrast),
            BlinkRates: tables.Aggregate(RoleGroups.Blink, (rates, table) => rates & table.BlinkRates()),
            CanBlank: tables.All(table => table.CanBlank),
            CanSleep: tables.All(table => table.CanSleep),
            CanRead: flat.Chips.All(slot => slot.Chip.Bus.CanRead));
    }
}
