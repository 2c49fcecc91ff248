namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Finds the commands that give a chip its clock and its place in a cascade: one command for both, or one for each.</summary>
internal static class ClockPlanner
{
    public const Role ClockRoles = RoleGroups.Cascade | RoleGroups.ClockSource;

    /// <summary>Returns null after a report.</summary>
    public static IReadOnlyList<CommandCall>? Plan(ChipSlot slot, PanelDeclaration panel, bool isFirst, PanelProblems problems)
    {
        Clocking clocking = panel.Clocking ?? Clocking.Independent;
        List<CommandCall> offered = [.. CommandVariants.Playing(slot.Chip, ClockRoles)];
        if (clocking == Clocking.Independent)
        {
            return slot.ChoosesClock ? [] : Independent(offered);
        }

        if (slot.ChoosesClock)
        {
            string conflict = $"A {slot.Chip.Name} tile chooses its clock in Setup, and Clocking.{clocking} would override that. "
                + "Remove one of the two.";
            problems.Add(PanelRules.WouldBeIgnored, panel.Attribute, "Clocking", conflict);
            return null;
        }

        // A chip that knows nothing of masters and slaves can still take an outside clock.
        bool hasPlaces = offered.Any(call => call.Plays(RoleGroups.Cascade));
        (List<CommandCall>? calls, string need) = (clocking, hasPlaces, isFirst) switch
        {
            (Clocking.Cascade, false, _) => (null, "join a cascade"),
            (Clocking.External, false, _) => (Find(offered, Role.None, Role.ExternalClock), "run from an outside clock"),
            (Clocking.Cascade, _, true) => (Find(offered, Role.Master, Role.InternalClock), "be a master"),
            (Clocking.External, _, true) => (Find(offered, Role.Master, Role.ExternalClock), "be a master on an outside clock"),
            _ => (Slave(offered), "be a slave"),
        };
        if (calls is null)
        {
            string message = $"{slot.Chip.Name} has no command to {need}, which Clocking.{clocking} needs. Use Clocking.Independent.";
            problems.Add(PanelRules.ClockingMissing, panel.Attribute, "Clocking", message);
        }

        return calls;
    }

    /// <summary>A chip that cannot run without driving OSC and SYNC runs as a master of no one.</summary>
    private static List<CommandCall> Independent(List<CommandCall> offered) =>
        Find(offered, Role.Standalone, Role.InternalClock)
        ?? Find(offered, Role.Master, Role.InternalClock)
        ?? Find(offered, Role.None, Role.InternalClock)
        ?? [];

    private static List<CommandCall>? Find(List<CommandCall> offered, Role place, Role source)
    {
        if (Exactly(offered, place | source) is CommandCall both)
        {
            return [both];
        }

        if (Exactly(offered, place) is not CommandCall placeCall)
        {
            return null;
        }

        if (Exactly(offered, source) is CommandCall sourceCall)
        {
            return [placeCall, sourceCall];
        }

        return source == Role.InternalClock ? [placeCall] : null;
    }

    /// <summary>The role goes last: on a chip's near twin, the code for the source alone can mean "master".</summary>
    private static List<CommandCall>? Slave(List<CommandCall> offered)
    {
        List<CommandCall>? calls = Find(offered, Role.Slave, Role.ExternalClock);
        calls?.Reverse();
        return calls ?? (Exactly(offered, Role.Slave) is CommandCall alone ? [alone] : null);
    }

    private static CommandCall? Exactly(List<CommandCall> offered, Role roles) => offered.Find(call => (call.Roles & ClockRoles) == roles);
}
