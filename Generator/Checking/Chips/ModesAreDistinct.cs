namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A tile can choose a mode by its COMs and its bits a pixel, and the chip can tell from the set-up commands which one is meant.</summary>
internal static class ModesAreDistinct
{
    public static void Check(ChipUnderCheck check)
    {
        EquatableArray<ModeModel> modes = check.Chip.Modes;
        for (int index = 0; index < modes.Count; index++)
        {
            ModeModel mode = modes[index];
            if (modes.Take(index).Any(other => other.Coms == mode.Coms && other.PixelBits == mode.PixelBits))
            {
                string message = $"Two modes have {mode.Coms} COMs and the same `pixelBits`, and a tile chooses its mode by those. "
                    + "Remove one, or make it a chip of its own with `extends`.";
                check.Report(DefinitionRules.BadMode, message, "ram", "modes", index, "coms");
            }
            else if (mode.Setup.GroupBy(call => call.Command.Name).FirstOrDefault(same => same.Count() > 1)?.Key is string repeated)
            {
                check.Report(DefinitionRules.BadMode, $"{repeated} is given twice. Give all its fields in one call.", "ram", "modes", index, "setup");
            }
            else if (modes.Take(index).FirstOrDefault(other => Overlap(other, mode)) is ModeModel other)
            {
                string message = $"{string.Join("; ", mode.Setup)} would also select the mode with {other.Coms} COMs. "
                    + "Give the field that sets the two apart.";
                check.Report(DefinitionRules.BadMode, message, "ram", "modes", index, "setup");
            }
        }
    }

    /// <summary>Whether two modes are selected with the same commands, and differ in none of them.</summary>
    private static bool Overlap(ModeModel first, ModeModel second)
    {
        ulong[] differences = [.. first.Setup.Join(second.Setup, call => call.Command.Name, call => call.Command.Name, DifferenceOf)];
        return differences.Length > 0 && differences.All(difference => difference == 0);
    }

    private static ulong DifferenceOf(CommandCall first, CommandCall second) => (first.Bits ^ second.Bits) & first.Mask & second.Mask;
}
