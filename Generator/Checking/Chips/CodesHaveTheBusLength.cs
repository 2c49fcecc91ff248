namespace ChipSdk.Generator.Checking.Chips;

/// <summary>Every command is as long as the bus says, which catches a dropped or doubled digit.</summary>
internal static class CodesHaveTheBusLength
{
    /// <summary>Returns whether that holds.</summary>
    public static bool Check(ChipUnderCheck check)
    {
        FramingModel framing = check.Chip.Bus.Framing;

        CommandModel[] wrong = [.. check.Commands.Where(command => !framing.CommandLengths.Contains(command.Length))];
        foreach (CommandModel command in wrong)
        {
            string message = $"The code of {command.Name}, \"{command.Spelling}\", has {command.Length} bits, "
                + $"but this chip's commands have {string.Join(" or ", framing.CommandLengths)}. {FixFor(command, framing)}";
            check.Report(DefinitionRules.BadCode, message, "commands", command.Name, "code");
        }

        return wrong.Length == 0;
    }

    /// <summary>Datasheets print the ID before each code. With longer commands that would build, and send the ID twice.</summary>
    private static string FixFor(CommandModel command, FramingModel framing) => framing switch
    {
        IdFramingModel ids when command.Length == ids.CommandId.Length + ids.CommandBits
            && command.Bits >> ids.CommandBits == ids.CommandId.Bits => $"Leave out the ID {ids.CommandId}, which the driver sends.",
        IdFramingModel => "Count the bits, with any X at the end, or set `commandBits`.",
        _ => "Count the bits, or set `commandBytes`.",
    };
}
