namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Works out the commands with which a panel sounds a chip's buzzer.</summary>
internal static class TonePlanner
{
    /// <summary>Leaves out a command that also changes the display, since a beep could undo a setting with it.</summary>
    public static IEnumerable<CommandCall> Plan(ChipModel chip, IReadOnlyList<CommandCall> settings)
    {
        CommandCall[] calls =
        [
            .. CommandVariants.Playing(chip, RoleGroups.Tone | RoleGroups.Pitch)
                .Where(call => !CommandVariants.CanPlay(call.Command, RoleGroups.Live))
                .Select(call => CommandVariants.Over(call, settings.FirstOrDefault(setting => setting.Command.Name == call.Command.Name)))
                .Select(call => CommandVariants.Complete(call, chip)),
        ];
        Role played = calls.Aggregate(Role.None, (all, call) => all | call.Roles);
        return (played & RoleGroups.Tone) == RoleGroups.Tone ? calls : [];
    }
}
