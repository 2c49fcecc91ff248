using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A finished command that a panel may send to change its chip's power, blink, brightness, contrast or tone.</summary>
/// <param name="Code">The command.</param>
/// <param name="Roles">Which of those roles it plays.</param>
/// <param name="Brightness">The brightness that it sets, 1 to 16; 0 if it sets none.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct RoleCommand(CommandCode Code, Role Roles, int Brightness = 0)
{
    /// <summary>The contrast that it sets, 1 to 16; 0 if it sets none.</summary>
    public int Contrast { get; init; }

    /// <summary>The commands that must go just before it.</summary>
    public ImmutableArray<CommandCode> Needs
    {
        get => field.IsDefault ? [] : field;
        init;
    }

    /// <summary>Writes the commands that it needs and then its own, and returns how many those are.</summary>
    internal int CopyTo(Span<CommandCode> codes)
    {
        Needs.CopyTo(codes);
        codes[Needs.Length] = Code;
        return Needs.Length + 1;
    }
}
