namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Works out every command that a panel will ever send to a chip, so that at run time it only picks from a table.</summary>
internal static class SetupPlanner
{
    public static ChipSetupModel Plan(ChipSlot slot, IReadOnlyList<CommandCall> clock, FlatPanel? panel = null)
    {
        ChipModel chip = slot.Chip;
        var enables = new EnablePlanner(slot, panel);
        List<CommandCall> settings = [.. CommandVariants.Merge([.. clock, .. slot.Settings]).Select(enables.Fill)];
        bool IsClock(CommandCall call) => clock.Any(other => other.Command.Name == call.Command.Name);

        // A setting that shares its command with a live one rides along in the table. Sent alone, it would undo that one.
        List<CommandCall> alone = [.. settings.Where(call => !IsLive(call.Command)).Select(call => CommandVariants.Complete(call, chip))];
        IEnumerable<CommandCall> riding = settings.Where(call => IsLive(call.Command));
        IEnumerable<CommandCall> otherLive = chip.Commands.Where(IsLive).Select(CommandVariants.Open);

        // Of two rows that would serve, the first is sent, so a command that does less comes before one that does more.
        List<RoleCommandModel> table = [.. RowsOf(riding, chip, settings), .. RowsOf(otherLive, chip, settings).OrderBy(row => GroupsSetBy(row.Roles))];

        return new ChipSetupModel(
            chip.Name,
            chip.Display,
            slot.Description ?? "",
            slot.ModeIndex,
            slot.Mode,
            RamBytes: ((slot.Mode.Words * chip.WordBits) + 7) / 8,
            Reset: [.. WithNeeds(CommandVariants.Playing(chip, Role.Reset).Take(1), chip, settings)],
            FixedSettings: [.. WithNeeds(alone.Where(call => !IsClock(call)), chip, settings)],
            Clock: [.. WithNeeds(alone.Where(IsClock), chip, settings)],
            RoleCommands: [.. table.GroupBy(row => (row.Roles, row.Brightness, row.Contrast)).Select(alike => alike.First())],
            ToneCommands: [.. TonePlanner.Plan(chip, settings).Select(call => new RoleCommandModel(call, 0, 0, NeedsOf(call, chip, settings)))],
            LedEnables: enables.Memory());
    }

    private static bool IsLive(CommandModel command) => CommandVariants.CanPlay(command, RoleGroups.Live);

    private static int GroupsSetBy(Role roles) => RoleGroups.OfDisplay.Concat([Role.Brightness, Role.Contrast]).Count(group => (roles & group) != 0);

    private static IEnumerable<RoleCommandModel> RowsOf(IEnumerable<CommandCall> calls, ChipModel chip, List<CommandCall> settings)
    {
        Role settled = settings.Aggregate(Role.None, (roles, call) => roles | call.Roles) & ~RoleGroups.Live;
        return calls
            .SelectMany(call => CommandVariants.Vary(call, RoleGroups.Live))
            .SelectMany(call => RowsForEachLevel(CommandVariants.Complete(call, chip), NeedsOf(call, chip, settings)))
            .Where(row => row.Roles != Role.None && !CommandVariants.Contradict(row.Call.Roles, settled));
    }

    private static IEnumerable<RoleCommandModel> RowsForEachLevel(CommandCall call, EquatableArray<CommandCall> needs)
    {
        foreach ((CommandCall dimmed, int brightness) in AtEachLevel(call, Role.Brightness))
        {
            foreach ((CommandCall finished, int contrast) in AtEachLevel(dimmed, Role.Contrast))
            {
                yield return new RoleCommandModel(finished, brightness, contrast, needs);
            }
        }
    }

    /// <summary>The call for each of the panel's levels, or the call itself, as level 0, if it has no field for that role.</summary>
    private static IEnumerable<(CommandCall Call, int Level)> AtEachLevel(CommandCall call, Role role)
    {
        int index = call.Command.Fields.ToList().FindIndex(field => field.LevelRole == role);
        if (index < 0)
        {
            return [(call, 0)];
        }

        FieldModel field = call.Command.Fields[index];
        return Enumerable.Range(1, FieldModel.PanelLevels).Select(level => (CommandVariants.With(call, index, field.BitsForLevel(level)), level));
    }

    private static IEnumerable<CommandCall> WithNeeds(IEnumerable<CommandCall> calls, ChipModel chip, List<CommandCall> settings) =>
        calls.SelectMany(call => NeedsOf(call, chip, settings).Append(call));

    /// <summary>What must go before a call. The other fields of those commands keep the values that the panel gives them.</summary>
    private static EquatableArray<CommandCall> NeedsOf(CommandCall call, ChipModel chip, List<CommandCall> settings)
    {
        CommandCall Finish(CommandCall need) =>
            CommandVariants.Complete(CommandVariants.Over(need, settings.Find(other => other.Command.Name == need.Command.Name)), chip);

        return [.. call.Command.Needs.Select(Finish)];
    }
}
