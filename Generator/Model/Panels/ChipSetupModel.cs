namespace ChipSdk.Generator.Model.Panels;

/// <summary>
/// What becomes the runtime's <c>ChipSetup</c>. Every call gives all of its fields, and <c>Description</c> is a C# expression.
/// </summary>
internal sealed record ChipSetupModel(
    ChipModel Chip,
    string Description,
    int ModeIndex,
    EquatableArray<CommandCall> Reset,
    EquatableArray<CommandCall> FixedSettings,
    EquatableArray<CommandCall> Clock,
    EquatableArray<RoleCommandModel> RoleCommands,
    EquatableArray<byte> LedEnables)
{
    public ModeModel Mode => Chip.Modes[ModeIndex];

    public int RamBytes => ((Mode.Words * Chip.WordBits) + 7) / 8;
}

/// <summary>A command with the roles that it is sent for, and the levels that it sets, each from 1 to 16 or else 0.</summary>
internal sealed record RoleCommandModel(
    CommandCall Call, Role Roles, EquatableArray<CommandCall> Needs, int Brightness = 0, int Contrast = 0);
