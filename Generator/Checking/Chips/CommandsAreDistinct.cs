namespace ChipSdk.Generator.Checking.Chips;

/// <summary>
/// Whatever is sent for a command is taken as that command. Patterns may overlap in their don't-cares,
/// as datasheets print them; then the one with more fixed bits wins.
/// </summary>
internal static class CommandsAreDistinct
{
    public static void Check(ChipUnderCheck check)
    {
        var earlier = new List<Row>();
        foreach (CommandModel command in check.Commands)
        {
            var row = new Row(command, CodeSet.Sent(command), CodeSet.Accepted(command), BitPattern.CountOnes(command.Mask));
            foreach (Row other in earlier.Where(other => other.Command.Length == command.Length))
            {
                if ((FindMistaken(row, other) ?? FindMistaken(other, row)) is BitPattern code)
                {
                    string message = $"{command.Name} (\"{command.Spelling}\") and {other.Command.Name} (\"{other.Command.Spelling}\") "
                        + $"both encode as {code}. Correct one code, or remove one command.";
                    check.Report(DefinitionRules.SameCode, message, "commands", command.Name, "code");
                    break;
                }
            }

            earlier.Add(row);
        }
    }

    private static BitPattern? FindMistaken(Row sent, Row takenAs) =>
        takenAs.FixedBits >= sent.FixedBits ? sent.Sent.FindShared(takenAs.Accepted) : null;

    private sealed record Row(CommandModel Command, CodeSet Sent, CodeSet Accepted, int FixedBits);
}
