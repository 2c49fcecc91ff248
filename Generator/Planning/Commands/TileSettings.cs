using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Turns a tile's mode, <c>Drive</c> and <c>Setup</c> into calls of its chip's commands.</summary>
internal static class TileSettings
{
    public static ChipSlot Resolve(ChipModel chip, int modeIndex, string? description, TileDeclaration tile, PanelProblems problems)
    {
        List<CommandCall> decided = [.. chip.Modes[modeIndex].Setup];
        if (FindDrive(chip, tile, decided, problems) is CommandCall drive)
        {
            decided.Add(drive);
        }

        List<CommandCall> asked = ReadSetup(chip, tile, decided, problems);

        // The tile's values win over the definition's, and its commands go last, so that they also undo a rival command.
        IEnumerable<CommandCall> startUp = chip.StartUp.Select(call => asked.Find(other => other.Command.Name == call.Command.Name) is CommandCall own
            ? CommandVariants.Over(own, call)
            : call);
        bool choosesClock = asked.Any(call => call.Plays(ClockPlanner.ClockRoles));
        var slot = new ChipSlot(chip, description, modeIndex, CommandVariants.Merge([.. decided, .. startUp, .. asked]), choosesClock);

        if (new RoleTable(new SetupPlanner(chip, slot.Settings).LiveRows()).MissingRole() is string role)
        {
            string message = $"A panel cannot start {chip.Name}: no command plays the role {role} without undoing another setting. "
                + "Give a command that role in its definition.";
            problems.Add(PanelRules.RoleMissing, tile.Attribute, PanelPlace.TypeArgument, message);
        }

        return slot;
    }

    private static CommandCall? FindDrive(ChipModel chip, TileDeclaration tile, List<CommandCall> decided, PanelProblems problems)
    {
        List<CommandCall> offered = [.. CommandVariants.Playing(chip, RoleGroups.Drive)];
        offered.RemoveAll(call => decided.Any(other => CommandVariants.Disagree(call, other)));

        Role usual = decided.Concat(chip.StartUp)
            .Concat(chip.PowerOn)
            .Select(call => call.Roles & RoleGroups.Drive)
            .FirstOrDefault(role => role != 0);
        CommandCall? found = offered.Find(call => call.Plays(tile.Drive ?? usual));
        if (tile.Drive is Role wanted && found is null)
        {
            string message = offered.Count == 0
                ? $"{chip.Name} has no choice of drive. Remove Drive."
                : $"{chip.Name} has no {wanted} drive. Use ComDrive.{offered[0].Roles & RoleGroups.Drive}.";
            problems.Add(PanelRules.DriveMissing, tile.Attribute, "Drive", message);
        }

        return found ?? offered.FirstOrDefault();
    }

    private static List<CommandCall> ReadSetup(ChipModel chip, TileDeclaration tile, List<CommandCall> decided, PanelProblems problems)
    {
        var calls = new List<CommandCall>();
        foreach (string text in (tile.Setup ?? "").Split(';').Where(text => !string.IsNullOrWhiteSpace(text)))
        {
            CommandCall? call = CommandCallParser.Parse(text, chip.Commands, out Explanation? flaw);
            if (call is not null && FlawOf(call, chip, decided, calls) is string misuse)
            {
                flaw = misuse;
            }

            if (flaw is not null)
            {
                problems.Add(PanelRules.BadSetup, tile.Attribute, "Setup", flaw);
            }
            else if (call is not null)
            {
                calls.Add(WithFollowers(call));
            }
        }

        return calls;
    }

    private static CommandCall WithFollowers(CommandCall call)
    {
        List<FieldModel> fields = [.. call.Command.Fields];
        uint? ValueOf(string? name) => name is null ? null : call.Values[fields.FindIndex(field => field.Name == name)];
        return call with { Values = [.. fields.Select(field => ValueOf(field.Name) ?? ValueOf(field.Follows))] };
    }

    private static string? FlawOf(CommandCall call, ChipModel chip, List<CommandCall> decided, List<CommandCall> earlier)
    {
        // A command that always plays a live role may be named for the sake of its other fields.
        Role fixedByCommand = call.Command.Fields.Any(field => !CommandVariants.Carries(field, RoleGroups.Live)) ? call.Command.Roles : Role.None;
        if ((call.Roles & ~fixedByCommand & RoleGroups.Live) != 0)
        {
            string members = call.Plays(Role.Contrast) ? "Contrast" : "Brightness, Blink, DisplayOn or Sleep()";
            return $"{call.Command.Name} sets something that the panel changes while it runs. Use {members} on the panel.";
        }

        if (call.Plays(Role.Reset))
        {
            return $"{call.Command.Name} would undo the other settings, and the panel sends it by itself when it starts. Remove it.";
        }

        bool picksAnotherMode = chip.Modes.Any(mode => mode.Setup.Any(setup => setup.Command.Name == call.Command.Name))
            && !decided.Any(other => other.Command.Name == call.Command.Name);
        if (picksAnotherMode || call.Plays(RoleGroups.Drive) || decided.Any(other => CommandVariants.Disagree(call, other)))
        {
            return $"{call.Command.Name} would set the mode or the drive. Use the tile's Coms and Drive for those, and name only other fields here.";
        }

        if (earlier.Any(other => other.Command.Name == call.Command.Name))
        {
            return $"{call.Command.Name} is given twice. Give it once.";
        }

        CommandCall? undone = earlier.Find(other => CommandVariants.Contradict(other.Roles, call.Roles));
        return undone is null ? null : $"{call.Command.Name} would undo {undone.Command.Name}. Give one of the two.";
    }
}
