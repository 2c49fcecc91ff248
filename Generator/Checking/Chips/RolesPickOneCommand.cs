using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A panel finds a command by its roles, so no two have the same ones, unless a mode or the start-up names the one to send.</summary>
internal static class RolesPickOneCommand
{
    public static void Check(ChipUnderCheck check)
    {
        ChipModel chip = check.Chip;
        HashSet<string> named = [.. chip.Modes.SelectMany(mode => mode.Setup).Concat(chip.StartUp).Select(call => call.Command.Name)];
        IEnumerable<CommandModel[]> rivals = check.Commands
            .Where(command => (command.PossibleRoles & ~Role.Reset) != 0)
            .GroupBy(command => (command.Roles, command.PossibleRoles))
            .Select(alike => alike.ToArray());
        foreach (CommandModel[] alike in rivals.Where(alike => alike.Length > 1 && !alike.Any(command => named.Contains(command.Name))))
        {
            string message = $"{alike[0].Name} and {alike[1].Name} both play {RoleNames.Describe(alike[0].PossibleRoles)}, "
                + "and nothing tells a panel which to send. Correct the role of one, or remove it.";
            check.Report(DefinitionRules.BadRole, message, "commands", alike[1].Name, "role");
        }
    }
}
