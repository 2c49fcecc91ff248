using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>Every word of every mode has an address.</summary>
internal static class RamIsReachable
{
    public static void Check(ChipUnderCheck check)
    {
        ChipModel chip = check.Chip;
        int reach = 1 << chip.Bus.AddressBits;
        for (int index = 0; index < chip.Modes.Count; index++)
        {
            ModeModel mode = chip.Modes[index];
            if (mode.Words > reach)
            {
                string address = chip.Bus is SerialBusModel ? "\"addressBits\"" : "the letters a in the pointers";
                string message = $"{mode.Rows} ROWs by {mode.Coms} COMs take {mode.Words} words of {chip.WordBits} bits, but {chip.Bus.AddressBits} address bits reach only {reach}. "
                    + $"Check the mode, \"wordBits\" and {address}.";
                check.Report(DefinitionRules.UnreachableRam, message, "ram", "modes", index);
            }
        }
    }
}
