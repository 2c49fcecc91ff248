using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes the tables of the commands that a panel sends to its chips.</summary>
internal static class SetupEmitter
{
    public static void Emit(PanelModel panel, CodeWriter code)
    {
        for (int index = 0; index < panel.Setups.Count; index++)
        {
            ChipSetupModel setup = panel.Setups[index];
            code.Open($"private static readonly {Services}.ChipSetup Setup{index} = new()");
            code.Line($"Chip = {setup.Description},");
            code.Line($"ModeIndex = {setup.ModeIndex},");
            code.List("Reset", setup.Reset.Select(CodeLine));
            code.List("FixedSettings", setup.FixedSettings.Select(CodeLine));
            code.LineIf(setup.FixedSettings.Any(call => call.Plays(Role.KeyInterruptOn)), "HasKeyInterrupt = true,");

            code.List("Clock", setup.Clock.Select(CodeLine));
            string enables = string.Join(", ", setup.LedEnables.Select(bits => $"0x{bits:X2}"));
            code.LineIf(setup.LedEnables.Count > 0, $"LedEnables = [{enables}],");

            int first = panel.Setups.ToList().FindIndex(other => other.RoleCommands.Equals(setup.RoleCommands));
            if (first < index)
            {
                code.Line($"RoleCommands = Setup{first}.RoleCommands,");
            }
            else
            {
                code.List("RoleCommands", setup.RoleCommands.Select(RoleCommand));
            }

            code.Close("};");
            code.Line();
        }
    }

    private static string RoleCommand(RoleCommandModel command)
    {
        string brightness = command.Brightness == 0 ? "" : $", {command.Brightness}";
        List<string> extras = [];
        if (command.Contrast != 0)
        {
            extras.Add($"Contrast = {command.Contrast}");
        }

        if (command.Needs.Count > 0)
        {
            extras.Add($"Needs = [{string.Join(", ", command.Needs.Select(Code))}]");
        }

        string initializer = extras.Count == 0 ? "" : $" {{ {string.Join(", ", extras)} }}";
        return $"new({Code(command.Call)}, {Roles(command.Roles)}{brightness}){initializer}, "
            + $"// {string.Join(", then ", command.Needs.Append(command.Call))}";
    }
}
