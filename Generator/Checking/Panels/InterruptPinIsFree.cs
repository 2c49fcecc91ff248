namespace ChipSdk.Generator.Checking.Panels;

/// <summary>Taking all of a chip's ROWs takes the interrupt's too. There may be no LEDs on it, so this is no error.</summary>
internal static class InterruptPinIsFree
{
    public static void Check(ChipSlot slot, int attribute, PanelProblems problems)
    {
        if (slot.Interrupting?.InterruptRow is int row)
        {
            string fault = slot.InterruptTakes($"{slot.Chip.Display.RowName()} {row}");
            problems.Add(PanelRules.PinIsInterrupt, attribute, null, $"{fault} Its pixels stay dark. List the other Rows in a [Block].");
        }
    }
}
