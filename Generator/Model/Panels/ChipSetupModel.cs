namespace ChipSdk.Generator.Model.Panels;

/// <summary>The commands that a panel sends to a chip. Every call gives all of its fields.</summary>
/// <param name="ChipName">The chip's name.</param>
/// <param name="Display">What it drives.</param>
/// <param name="Description">A C# expression for the chip's description.</param>
/// <param name="ModeIndex">The index of its RAM mode.</param>
/// <param name="Mode">That mode.</param>
/// <param name="RamBytes">Its share of the RAM image.</param>
/// <param name="Reset">What puts it in its power-on state.</param>
/// <param name="FixedSettings">Mode, drive and the other settings that never change.</param>
/// <param name="Clock">Its clock, and its place in a cascade.</param>
/// <param name="RoleCommands">The commands for what changes at run time, best first.</param>
/// <param name="ToneCommands">The commands that start, stop and tune its buzzer; none if it cannot both start and stop one.</param>
/// <param name="LedEnables">The contents of its memory that says which LEDs may light, if it has one.</param>
internal sealed record ChipSetupModel(
    string ChipName,
    DisplayTechnology Display,
    string Description,
    int ModeIndex,
    ModeModel Mode,
    int RamBytes,
    EquatableArray<CommandCall> Reset,
    EquatableArray<CommandCall> FixedSettings,
    EquatableArray<CommandCall> Clock,
    EquatableArray<RoleCommandModel> RoleCommands,
    EquatableArray<RoleCommandModel> ToneCommands,
    EquatableArray<byte> LedEnables);

/// <summary>A command with the brightness and the contrast that it sets, each from 1 to 16 or else 0, and the calls that must go before it.</summary>
internal sealed record RoleCommandModel(CommandCall Call, int Brightness, int Contrast, EquatableArray<CommandCall> Needs)
{
    public Role Roles => Call.Roles & RoleGroups.Live;
}
