using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>One row of a datasheet's command table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CommandDescription
{
    public required string Name { get; init; }

    /// <summary>The code as the datasheet spells it, such as <c>101X-dddd-X</c>.</summary>
    public required string Spelling { get; init; }

    public required CodePattern Pattern { get; init; }

    public string Summary { get; init; } = "";

    /// <summary>The roles that it plays whatever its fields hold.</summary>
    public Role Roles { get; init; }

    /// <summary>The fields, in the order of the parameters.</summary>
    public ImmutableArray<FieldDescription> Fields { get; init; } = [];

    /// <summary>How long the chip must be left alone after the command, in nanoseconds.</summary>
    public int Wait { get; init; }

    /// <summary>The settings without which the command's roles have no effect.</summary>
    public ImmutableArray<CodePattern> Needs { get; init; } = [];

    /// <summary>Returns every role that <paramref name="code"/> plays, through its fields too.</summary>
    internal Role RolesOf(CommandCode code)
    {
        Role roles = Roles;
        foreach (FieldDescription field in Fields)
        {
            roles |= field.ChoiceIn(code)?.Roles ?? field.Role;
        }

        return roles;
    }

    internal bool Accepts(CommandCode code)
    {
        if (!Pattern.Matches(code))
        {
            return false;
        }

        foreach (FieldDescription field in Fields)
        {
            if (!field.IsDefinedIn(code))
            {
                return false;
            }
        }

        return true;
    }
}
