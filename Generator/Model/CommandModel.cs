namespace ChipSdk.Generator.Model;

/// <summary>
/// One row of the command table, with its fields from the left. <c>Bits</c> and <c>Mask</c> cover only the fixed bits.
/// <c>Roles</c> are played whatever the fields hold; brightness and contrast are on their fields.
/// </summary>
internal sealed record CommandModel(
    string Name,
    string Spelling,
    ulong Bits,
    ulong Mask,
    int Length,
    Role Roles,
    EquatableArray<FieldModel> Fields,
    string Summary)
{
    /// <summary>How long the chip is left alone after the command, in nanoseconds.</summary>
    public int Wait { get; init; }

    /// <summary>The calls without which its roles have no effect. Fields may be left open.</summary>
    public EquatableArray<CommandCall> Needs { get; init; }

    /// <summary>Every role that it plays with some values of its fields.</summary>
    public Role PossibleRoles => Fields
        .SelectMany(each => each.Choices.Select(choice => choice.Roles).Append(each.LevelRole))
        .Aggregate(Roles, (all, roles) => all | roles);
}
