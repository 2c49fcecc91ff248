using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>One named value of a command's field.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct FieldChoice(string Name, uint Bits, Role Roles = Role.None)
{
    /// <summary>The field's bits that may hold anything for this value. They are 0 in <see cref="Bits"/>.</summary>
    public uint Ignored { get; init; }
}
