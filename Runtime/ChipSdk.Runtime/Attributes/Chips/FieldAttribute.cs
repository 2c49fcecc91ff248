namespace ChipSdk;

/// <summary>
/// Describes a field of a command, which becomes a parameter: an enum if it has <see cref="FieldValueAttribute"/>s,
/// a <see cref="bool"/> if it is one bit with no range, and otherwise a ranged <see cref="int"/>.
/// </summary>
/// <param name="command">The name of the command, or of a <see cref="ChipMemoryAttribute"/> whose words have the field.</param>
/// <param name="letters">The letter, or letters, that the field has in the command's code.</param>
/// <param name="name">The name of the parameter. An inherited field may leave it out.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class FieldAttribute(string command, string letters, string? name = null) : Attribute
{
    /// <summary>The name of the command.</summary>
    public string Command { get; } = command;

    /// <summary>The field's letters in the code.</summary>
    public string Letters { get; } = letters;

    /// <summary>The name of the parameter.</summary>
    public string? Name { get; } = name;

    /// <summary>The number that is sent as all zeros. The default is 0.</summary>
    public int From { get; set; }

    /// <summary>
    /// The number with the highest code; below <see cref="From"/> for a field that counts down.
    /// The default is the highest that the bits can count to.
    /// </summary>
    public int To { get; set; }

    /// <summary>
    /// What a <see cref="bool"/> does when it is true, or <see cref="Role.Brightness"/> or <see cref="Role.Contrast"/> for a number.
    /// </summary>
    public Role Role { get; set; }

    /// <summary>The name of the enum. The default is the field's name, with a capital.</summary>
    public string? Type { get; set; }

    /// <summary>What the field means, for its documentation.</summary>
    public string? Summary { get; set; }

    /// <summary>The number for each code from 0 up, where the numbers are not one apart.</summary>
    public int[]? Steps { get; set; }

    /// <summary>For a flag, the name of another, whose value it takes where a tile's <c>Setup</c> gives only that one.</summary>
    public string? Follows { get; set; }

    /// <summary>For a number, the pins that it turns on: bit n is pin n. Where start-up leaves it open, a panel enables those that it uses.</summary>
    public ChipPins Enables { get; set; }
}
