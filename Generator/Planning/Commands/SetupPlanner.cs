namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Works out every command that a panel will ever send to a chip, so that at run time it only picks from a table.</summary>
internal sealed class SetupPlanner(ChipModel chip, IReadOnlyList<CommandCall> settings)
{
    public static ChipSetupModel Plan(ChipSlot slot, IReadOnlyList<CommandCall> clock, FlatPanel panel)
    {
        var enables = new EnablePlanner(slot, panel);
        List<CommandCall> settings = [.. CommandVariants.Merge([.. clock, .. slot.Settings]).Select(enables.Fill)];
        var planner = new SetupPlanner(slot.Chip, settings);
        bool IsClock(CommandCall call) => clock.Any(other => other.Command.Name == call.Command.Name);

        CommandCall[] alone = [.. settings.Where(call => !IsLive(call.Command)).Select(planner.Finish)];
        return new ChipSetupModel(
            slot.Chip,
            slot.Description!,
            slot.ModeIndex,
            Reset: planner.WithNeeds(CommandVariants.Playing(slot.Chip, Role.Reset).Take(1)),
            FixedSettings: planner.WithNeeds(alone.Where(call => !IsClock(call))),
            Clock: planner.WithNeeds(alone.Where(IsClock)),
            RoleCommands: [.. planner.LiveRows(), .. planner.ToneRows()],
            LedEnables: enables.Memory());
    }

    public RoleCommandModel[] LiveRows()
    {
        // A setting that shares its command with a live one rides along in the table. Sent alone, it would undo that one.
        IEnumerable<CommandCall> riding = settings.Where(call => IsLive(call.Command));
        IEnumerable<CommandCall> otherLive = chip.Commands.Where(IsLive).Select(CommandVariants.Open);

        // Of two rows that would serve, the first is sent, so a command that does less comes before one that does more.
        IEnumerable<RoleCommandModel> table = RowsOf(riding).Concat(RowsOf(otherLive).OrderBy(row => GroupsSetBy(row.Roles)));
        return [.. table.GroupBy(row => (row.Roles, row.Brightness, row.Contrast)).Select(alike => alike.First())];
    }

    private static bool IsLive(CommandModel command) => (command.PossibleRoles & RoleGroups.Live) != 0;

    private static int GroupsSetBy(Role roles) => RoleGroups.OfDisplay.Concat([Role.Brightness, Role.Contrast]).Count(group => (roles & group) != 0);

    /// <summary>Leaves out a command that also changes the display, since a beep could undo a setting with it.</summary>
    private RoleCommandModel[] ToneRows()
    {
        const Role Sound = RoleGroups.Tone | RoleGroups.Pitch;
        CommandCall[] calls = [.. CommandVariants.Playing(chip, Sound).Where(call => !IsLive(call.Command)).Select(Finish)];
        bool startsAndStops = calls.Any(call => call.Plays(Role.ToneOn)) && calls.Any(call => call.Plays(Role.ToneOff));
        return startsAndStops ? [.. calls.Select(call => new RoleCommandModel(call, call.Roles & Sound, NeedsOf(call)))] : [];
    }

    private IEnumerable<RoleCommandModel> RowsOf(IEnumerable<CommandCall> calls)
    {
        Role settled = settings.Aggregate(Role.None, (roles, call) => roles | call.Roles) & ~RoleGroups.Live;
        return calls
            .SelectMany(call => CommandVariants.Vary(call, RoleGroups.Live))
            .SelectMany(call => RowsForEachLevel(Complete(call)))
            .Where(row => row.Roles != Role.None && !CommandVariants.Contradict(row.Call.Roles, settled));
    }

    private IEnumerable<RoleCommandModel> RowsForEachLevel(CommandCall call)
    {
        foreach ((CommandCall dimmed, int brightness) in AtEachLevel(call, Role.Brightness))
        {
            foreach ((CommandCall finished, int contrast) in AtEachLevel(dimmed, Role.Contrast))
            {
                yield return new RoleCommandModel(finished, finished.Roles & RoleGroups.Live, NeedsOf(call), brightness, contrast);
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

    private EquatableArray<CommandCall> WithNeeds(IEnumerable<CommandCall> calls) =>
        [.. calls.SelectMany(call => NeedsOf(call).Append(call))];

    private EquatableArray<CommandCall> NeedsOf(CommandCall call) => [.. call.Command.Needs.Select(Finish)];

    /// <summary>Open fields keep the values that the panel gives them.</summary>
    private CommandCall Finish(CommandCall call) => Complete(CommandVariants.Over(call, settings));

    /// <summary>Gives open fields their power-on values, or failing that their first.</summary>
    private CommandCall Complete(CommandCall call)
    {
        IEnumerable<uint?> firstValues = call.Command.Fields.Select(field => (uint?)(field.Choices.Count > 0 ? field.Choices[0].Bits : 0));
        return CommandVariants.Over(CommandVariants.Over(call, chip.PowerOn), call with { Values = [.. firstValues] });
    }
}
