using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>
/// What is sent ahead of a command or a RAM access may go out at any time, so it changes
/// nothing that a panel keeps, and needs nothing itself.
/// </summary>
internal static class PreparingCallsAreHarmless
{
    public static void Check(ChipUnderCheck check)
    {
        CheckCalls(check, check.Chip.BeforeRam, mustBeWhole: true, "ram", "before");
        foreach (MemoryModel memory in check.Chip.Memories)
        {
            CheckCalls(check, memory.Before, mustBeWhole: true, "memories", memory.Name, "before");
        }

        foreach (CommandModel command in check.Commands)
        {
            CheckCalls(check, command.Needs, mustBeWhole: false, "commands", command.Name, "needs");
        }
    }

    private static void CheckCalls(ChipUnderCheck check, EquatableArray<CommandCall> calls, bool mustBeWhole, params object[] path)
    {
        for (int index = 0; index < calls.Count; index++)
        {
            if (FlawOf(calls[index], check.Chip, mustBeWhole) is string flaw)
            {
                check.Report(DefinitionRules.BadNeed, flaw, [.. path, index]);
            }
        }
    }

    private static string? FlawOf(CommandCall call, ChipModel chip, bool mustBeWhole)
    {
        CommandModel command = chip.Commands.First(candidate => candidate.Name == call.Command.Name);
        Role disturbing = command.PossibleRoles & (RoleGroups.Live | Role.Reset);
        if (disturbing != Role.None)
        {
            return $"{command.Name} can play {RoleNames.Describe(disturbing)}, so sending it here would undo what a panel has set. Remove it.";
        }

        if (command.Needs.Count > 0)
        {
            return $"{command.Name} has `needs` of its own, so it cannot be sent ahead. List all the calls here, and remove its `needs`.";
        }

        return mustBeWhole && call.FirstOpenField is FieldModel open
            ? $"{command.Name} leaves {open.Name} open, but is sent just as it is written here. Give every field."
            : null;
    }
}
