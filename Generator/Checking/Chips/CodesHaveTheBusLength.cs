namespace ChipSdk.Generator.Checking.Chips;

/// <summary>Every command is as long as the bus says, which catches a dropped or doubled digit.</summary>
internal static class CodesHaveTheBusLength
{
    /// <summary>Returns whether that holds.</summary>
    public static bool Check(ChipUnderCheck check)
    {
        FramingModel framing = check.Chip.Bus.Framing;
        string fix = framing.HasPointers ? "Count the bits, or set `commandBytes`." : "Count the bits, with any X at the end, or set `commandBits`.";
        CommandModel[] wrong = [.. check.Commands.Where(command => !framing.CommandLengths.Contains(command.Length))];
        foreach (CommandModel command in wrong)
        {
            string message = $"The code of {command.Name}, \"{command.Spelling}\", has {command.Length} bits, but this chip's commands have {string.Join(" or ", framing.CommandLengths)}. {fix}";
            check.Report(DefinitionRules.BadCode, message, "commands", command.Name, "code");
        }

        return wrong.Length == 0;
    }
}
