namespace ChipSdk.Generator.Model.Panels;

/// <summary>A chip with the settings that its tile gave it. The chips of one wall share an instance.</summary>
internal sealed class ChipSlot(ChipModel chip, string? description, int modeIndex, IReadOnlyList<CommandCall> settings, bool choosesClock)
{
    public ChipModel Chip => chip;

    /// <summary>A C# expression; null where the panel may not name the chip's class.</summary>
    public string? Description => description;

    public int ModeIndex => modeIndex;

    public ModeModel Mode => chip.Modes[modeIndex];

    /// <summary>Its start-up commands, which may leave fields open.</summary>
    public IReadOnlyList<CommandCall> Settings => settings;

    /// <summary>Whether its tile's <c>Setup</c> gave it a clock.</summary>
    public bool ChoosesClock => choosesClock;

    /// <summary>The key register, if the set-up turns its interrupt output on, whose pin may be a ROW and a key input too.</summary>
    public RegisterModel? Interrupting => settings.Any(call => call.Plays(Role.KeyInterruptOn))
        ? chip.Registers.FirstOrDefault(register => register.Kind == RegisterKind.Keys)
        : null;

    public string InterruptTakes(string pin) => $"{pin} of {chip.Name} is its interrupt output, which Setup turns on.";

    public ChipSlot ReachedThrough(string expression) => new(chip, expression, modeIndex, settings, choosesClock);
}
