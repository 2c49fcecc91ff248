namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A chip with pointers can tell from the first bytes of a frame whether it is a command, a RAM access or a register read.</summary>
internal static class PointersAreDistinct
{
    public static void Check(ChipUnderCheck check)
    {
        if (check.Chip.Bus.Framing is not ByteFramingModel framing)
        {
            return;
        }

        List<(string Title, BitPattern Code)> pointers = [];
        AddRam(check, pointers, "", framing.Write, framing.Read, "bus", "pointers");
        foreach (MemoryModel memory in check.Chip.Memories)
        {
            AddRam(check, pointers, $" of {memory.Name}", memory.Write, memory.Read, "memories", memory.Name);
        }

        foreach (RegisterModel register in check.Chip.Registers)
        {
            Compare(check, pointers, CodeSet.Sent(register.Code), register.Name, "registers", register.Name, "code");
            pointers.Add(($"the register {register.Name}", register.Code));
        }

        foreach (CommandModel command in check.Commands)
        {
            Compare(check, pointers, CodeSet.Sent(command), command.Name, "commands", command.Name, "code");
        }
    }

    private static void AddRam(
        ChipUnderCheck check,
        List<(string Title, BitPattern Code)> pointers,
        string owner,
        BitPattern write,
        BitPattern? read,
        params object[] path)
    {
        List<(string Title, BitPattern Code)> earlier = [.. pointers];
        Compare(check, earlier, CodeSet.Sent(write), $"The write pointer{owner}", [.. path, "write"]);
        pointers.Add(($"the write pointer{owner}", write));
        if (read is not null)
        {
            // An I2C address says which way data goes. Behind a select line, only the pointer does.
            Compare(check, check.Chip.Bus.HasSelect ? pointers : earlier, CodeSet.Sent(read), $"The read pointer{owner}", [.. path, "read"]);
            pointers.Add(($"the read pointer{owner}", read));
        }
    }

    private static void Compare(
        ChipUnderCheck check, List<(string Title, BitPattern Code)> pointers, CodeSet sent, string subject, params object[] path)
    {
        foreach ((string title, BitPattern code) in pointers)
        {
            if (sent.FindShared(CodeSet.Accepted(code)) is BitPattern start)
            {
                string message = $"{subject} starts with {start}, which the chip would take as {title} (\"{code}\"). Correct one of the two codes.";
                check.Report(DefinitionRules.AmbiguousFrame, message, path);
                return;
            }
        }
    }
}
