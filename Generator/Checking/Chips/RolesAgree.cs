using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>No command, whatever its fields hold, plays two roles that exclude each other.</summary>
internal static class RolesAgree
{
    public static void Check(ChipUnderCheck check)
    {
        foreach (CommandModel command in check.Commands)
        {
            CheckCommand(check, command);
        }

        CommandModel[] resets = [.. check.Commands.Where(command => (command.Roles & Role.Reset) != 0)];
        foreach (CommandModel reset in resets.Where((command, index) => index > 0 || command.Roles != Role.Reset || command.Fields.Count > 0))
        {
            string message = $"{reset.Name} cannot play {RoleNames.Describe(Role.Reset)}. "
                + "Give that role to one command, which has no fields and no other role.";
            check.Report(DefinitionRules.BadRole, message, "commands", reset.Name, "role");
        }

        bool canStart = check.Commands.Any(command => (command.PossibleRoles & Role.OscillatorOn) != 0);
        if ((check.Chip.NeedsOscillator || check.Chip.RamNeedsOscillator) && !canStart)
        {
            const string Message = "The chip needs its oscillator, but no command plays `oscillatorOn`. "
                + "Give that role to the command that starts it.";
            check.Report(DefinitionRules.BadRole, Message, check.Chip.NeedsOscillator ? ["needsOscillator"] : ["ram", "needsOscillator"]);
        }
    }

    /// <summary>Returns roles in <paramref name="roles"/> that exclude each other, or none.</summary>
    public static Role FindClash(Role roles, IEnumerable<Role> groups) =>
        groups.Select(group => roles & group).FirstOrDefault(played => (played & (played - 1)) != 0);

    private static void CheckCommand(ChipUnderCheck check, CommandModel command)
    {
        if (Clashes(check, command, command.Roles, "role"))
        {
            return;
        }

        // Each field is free to take any of its values, so every pair from two fields can meet.
        HashSet<Role> earlier = [command.Roles];
        foreach (FieldModel field in command.Fields)
        {
            Role[] played = [.. field.Choices.Select(choice => choice.Roles).Distinct()];
            if (played.Any(roles => earlier.Any(others => Clashes(check, command, roles | others, "fields", field.Letters))))
            {
                return;
            }

            earlier.UnionWith(played.SelectMany(RoleNames.Split));
        }

        IEnumerable<IGrouping<Role, FieldModel>> levels = command.Fields.Where(field => field.LevelRole != Role.None)
            .GroupBy(field => field.LevelRole);
        if (levels.SelectMany(same => same.Skip(1)).FirstOrDefault() is FieldModel second)
        {
            string message = $"Two fields of {command.Name} play {RoleNames.Describe(second.LevelRole)}. Keep the role on one.";
            check.Report(DefinitionRules.BadRole, message, "commands", command.Name, "fields", second.Letters, "role");
        }
    }

    private static bool Clashes(ChipUnderCheck check, CommandModel command, Role roles, params object[] path)
    {
        Role clash = FindClash(roles, RoleGroups.All);
        if (clash != Role.None)
        {
            string message = $"{command.Name} would play {RoleNames.Describe(clash)} at once, and they exclude each other. Remove one.";
            check.Report(DefinitionRules.BadRole, message, ["commands", command.Name, .. path]);
        }

        return clash != Role.None;
    }
}
