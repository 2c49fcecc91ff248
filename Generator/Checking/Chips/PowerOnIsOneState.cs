using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>The power-on defaults are whole commands that agree with each other.</summary>
internal static class PowerOnIsOneState
{
    public static void Check(ChipUnderCheck check)
    {
        Role state = Role.None;
        var listed = new HashSet<string>();
        for (int index = 0; index < check.Chip.PowerOn.Count; index++)
        {
            CommandCall call = check.Chip.PowerOn[index];
            Role clash = RolesAgree.FindClash(state | call.Roles, RoleGroups.OfDisplay);
            if (call.FirstOpenField is FieldModel open)
            {
                check.Report(
                    DefinitionRules.BadCall,
                    $"{call.Command.Name} leaves {open.Name} open, but at power-on every field has a value. Give it.",
                    "powerOn",
                    index);
            }
            else if (call.Roles == Role.Reset)
            {
                check.Report(DefinitionRules.BadCall, $"{call} is no setting: it returns the chip to these defaults. Remove it.", "powerOn", index);
            }
            else if (!listed.Add(call.Command.Name))
            {
                check.Report(DefinitionRules.BadCall, $"{call.Command.Name} is among the power-on defaults twice. Remove one.", "powerOn", index);
            }
            else if (clash != Role.None && RolesAgree.FindClash(call.Roles, RoleGroups.OfDisplay) == Role.None)
            {
                check.Report(
                    DefinitionRules.BadRole,
                    $"With {call} the chip would power on as {RoleNames.Describe(clash)} at once. Remove one of the defaults.",
                    "powerOn",
                    index);
            }
            else if (clash == Role.None)
            {
                state |= call.Roles;
            }
        }
    }
}
