using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A tile can choose a mode by its COMs, and the chip can tell from the set-up command which one is meant.</summary>
internal static class ModesAreDistinct
{
    public static void Check(ChipUnderCheck check)
    {
        EquatableArray<ModeModel> modes = check.Chip.Modes;
        for (int index = 1; index < modes.Count; index++)
        {
            ModeModel mode = modes[index];
            if (modes.Take(index).Any(other => other.Coms == mode.Coms))
            {
                string message = $"Two modes have {mode.Coms} COMs, and a tile chooses its mode by that number. Remove one, or make it a chip of its own with \"extends\".";
                check.Report(DefinitionRules.BadMode, message, "ram", "modes", index, "coms");
            }
            else if (modes.Take(index).FirstOrDefault(other => Overlap(other.Setup, mode.Setup)) is ModeModel other)
            {
                string message = $"{mode.Setup} would also select the mode with {other.Coms} COMs. Give the field that sets the two apart.";
                check.Report(DefinitionRules.BadMode, message, "ram", "modes", index, "setup");
            }
        }
    }

    private static bool Overlap(CommandCall? first, CommandCall? second) =>
        first is not null && first.Command.Name == second?.Command.Name && ((first.Bits ^ second.Bits) & first.Mask & second.Mask) == 0;
}
