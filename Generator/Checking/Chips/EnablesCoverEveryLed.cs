namespace ChipSdk.Generator.Checking.Chips;

/// <summary>At most one memory says which LEDs may light, and it has a bit for each.</summary>
internal static class EnablesCoverEveryLed
{
    public static void Check(ChipUnderCheck check)
    {
        ChipModel chip = check.Chip;
        MemoryModel[] memories = [.. chip.Memories.Where(memory => memory.EnablesByCom is not null)];
        if (memories is [MemoryModel first, MemoryModel second, ..])
        {
            string message = $"{first.Name} and {second.Name} both say which LEDs may light. Keep `enables` on one.";
            check.Report(DefinitionRules.BadMode, message, "memories", second.Name, "enables");
        }
        else if (memories is [MemoryModel memory])
        {
            (int rows, int coms) = chip.Pins;
            (int rowStep, int comStep) = memory.EnableStepsIn(chip);
            int last = (((rows - 1) * rowStep) + ((coms - 1) * comStep)) / 8;
            if (last >= memory.Words)
            {
                string message = $"A bit for each of {rows} × {coms} LEDs takes addresses up to 0x{last:X2}. Make `words` at least {last + 1}.";
                check.Report(DefinitionRules.UnreachableRam, message, "memories", memory.Name, "words");
            }
        }
    }
}
