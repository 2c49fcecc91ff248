using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model;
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

        bool canStart = check.Commands.SelectMany(command => command.Fields.SelectMany(field => field.Choices).Select(choice => choice.Roles).Append(command.Roles))
            .Any(roles => (roles & Role.OscillatorOn) != 0);
        if (check.Chip.NeedsOscillator && !canStart)
        {
            check.Report(DefinitionRules.BadRole, "The chip needs its oscillator, but no command plays \"oscillatorOn\". Give that role to the command that starts it.", "needsOscillator");
        }
    }

    /// <summary>Returns roles in <paramref name="roles"/> that exclude each other, or none.</summary>
    public static Role FindClash(Role roles) =>
        RoleGroups.All.Select(group => roles & group).FirstOrDefault(played => (played & (played - 1)) != 0);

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

        if (command.Fields.Where(field => field.IsBrightness).Skip(1).FirstOrDefault() is FieldModel second)
        {
            check.Report(DefinitionRules.BadRole, $"Two fields of {command.Name} play \"brightness\". Keep the role on one.", "commands", command.Name, "fields", second.Letters, "role");
        }
    }

    private static bool Clashes(ChipUnderCheck check, CommandModel command, Role roles, params object[] path)
    {
        Role clash = FindClash(roles);
        if (clash != Role.None)
        {
            string message = $"{command.Name} would play {RoleNames.Describe(clash)} at once, and they exclude each other. Remove one.";
            check.Report(DefinitionRules.BadRole, message, ["commands", command.Name, .. path]);
        }

        return clash != Role.None;
    }
}
