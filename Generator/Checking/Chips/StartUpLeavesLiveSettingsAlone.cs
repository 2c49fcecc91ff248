using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>
/// Start-up commands are sent before RAM is cleared, and again on every refresh, so none may touch
/// power, blink, brightness or contrast, or reset the chip.
/// </summary>
internal static class StartUpLeavesLiveSettingsAlone
{
    public static void Check(ChipUnderCheck check)
    {
        for (int index = 0; index < check.Chip.StartUp.Count; index++)
        {
            CommandCall call = check.Chip.StartUp[index];
            Role live = call.Roles & (RoleGroups.Live | Role.Reset);
            if (live != Role.None)
            {
                string message = $"{call} plays {RoleNames.Describe(live)}, which a panel sends by itself at the right moment. "
                    + "Remove it from `startUp`.";
                check.Report(DefinitionRules.BadCall, message, "startUp", index);
            }
        }

        for (int index = 0; index < check.Chip.Modes.Count; index++)
        {
            if (check.Chip.Modes[index].Setup.FirstOrDefault(call => call.Roles == Role.Reset) is CommandCall reset)
            {
                string message = $"{reset} resets the chip, which a panel does by itself before it selects the mode. Remove it from `setup`.";
                check.Report(DefinitionRules.BadCall, message, "ram", "modes", index, "setup");
            }
        }
    }
}
