namespace ChipSdk.Generator.Checking.Chips;

/// <summary>Every word of every mode and memory has an address.</summary>
internal static class RamIsReachable
{
    public static void Check(ChipUnderCheck check)
    {
        ChipModel chip = check.Chip;
        int reach = 1 << chip.Bus.Framing.AddressBits;
        for (int index = 0; index < chip.Modes.Count; index++)
        {
            ModeModel mode = chip.Modes[index];
            if (mode.Words > reach)
            {
                string address = chip.Bus.Framing.HasPointers ? "the letters a in the pointers" : "`addressBits`";
                string message = $"{mode.Rows} {chip.Display.RowName()}s by {mode.Coms} COMs take {mode.Words} words of {chip.WordBits} bits, "
                    + $"but {chip.Bus.Framing.AddressBits} address bits reach only {reach}, up to 0x{reach - 1:X2}. "
                    + $"Check the mode, `wordBits` and {address}.";
                check.Report(DefinitionRules.UnreachableRam, message, "ram", "modes", index);
            }
        }

        foreach (MemoryModel memory in chip.Memories.Where(memory => (memory.Words ?? chip.Words) > 1 << memory.Write.AddressBits))
        {
            string message = $"{memory.Name} has {memory.Words ?? chip.Words} words, "
                + $"but {memory.Write.AddressBits} address bits reach only {1 << memory.Write.AddressBits}, "
                + $"up to 0x{(1 << memory.Write.AddressBits) - 1:X2}. Check `words`, and the letters a in its pointers.";
            check.Report(DefinitionRules.UnreachableRam, message, "memories", memory.Name, "write");
        }
    }
}
