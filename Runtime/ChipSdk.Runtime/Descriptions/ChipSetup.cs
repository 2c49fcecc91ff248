using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>How a panel sets up a chip. Chips that are set up alike share one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChipSetup
{
    public required ChipDescription Chip { get; init; }

    public int ModeIndex { get; init; }

    /// <summary>The commands that put the chip in its power-on state. They are sent first, and only when the panel starts.</summary>
    public ImmutableArray<CommandCode> Reset { get; init; } = [];

    /// <summary>The settings that never change: mode, drive, bias and the like.</summary>
    public ImmutableArray<CommandCode> FixedSettings { get; init; } = [];

    /// <summary>The commands that give the chip its clock and its place in a cascade.</summary>
    public ImmutableArray<CommandCode> Clock { get; init; } = [];

    /// <summary>The commands for the settings that do change, and for the buzzer. Of two that would serve, the first is sent.</summary>
    public ImmutableArray<RoleCommand> RoleCommands { get; init; } = [];

    /// <summary>The contents of the memory that says which LEDs may light; empty if the chip has none.</summary>
    public ImmutableArray<byte> LedEnables { get; init; } = [];

    /// <summary>Whether <see cref="FixedSettings"/> turn the output on that signals key presses.</summary>
    public bool HasKeyInterrupt { get; init; }

    public RamMode Mode => Chip.Modes[ModeIndex];

    /// <summary>How many bytes of a panel's RAM image the chip takes.</summary>
    public int RamBytes => ((Mode.Words * Chip.WordBits) + 7) / 8;
}
