namespace ChipSdk;

/// <summary>Adds a row of a chip's command table, which becomes a member of its <c>Command</c> struct.</summary>
/// <param name="name">The name of the member.</param>
/// <param name="code">
/// The bits, top bit first and without a serial bus's ID: 0, 1, X, and a letter for each bit of a field.
/// An inherited command may leave it out.
/// </param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class CommandAttribute(string name, string? code = null) : Attribute
{
    /// <summary>The name of the member.</summary>
    public string Name { get; } = name;

    /// <summary>The command's bits.</summary>
    public string? Code { get; } = code;

    /// <summary>What the command does for a panel, whatever its fields hold.</summary>
    public Role Role { get; set; }

    /// <summary>What the command does, for its documentation.</summary>
    public string? Summary { get; set; }

    /// <summary>How long the chip must be left alone after the command, such as <c>"5ms"</c>.</summary>
    public string? Wait { get; set; }

    /// <summary>The commands without which this one's roles have no effect. A panel sends them just before it.</summary>
    public string[]? Needs { get; set; }
}
