namespace ChipSdk.Generator.Model;

/// <summary>One row of the command table.</summary>
/// <param name="Name">The name of the generated member.</param>
/// <param name="Spelling">The code as a datasheet prints it.</param>
/// <param name="Bits">The fixed bits, with fields and don't-cares as 0.</param>
/// <param name="Mask">Which bits are fixed.</param>
/// <param name="Length">The number of bits.</param>
/// <param name="Roles">The roles that it plays whatever its fields hold. Brightness is on the field.</param>
/// <param name="Fields">The fields, from the left of the code.</param>
/// <param name="Summary">What it does.</param>
internal sealed record CommandModel(
    string Name,
    string Spelling,
    uint Bits,
    uint Mask,
    int Length,
    Role Roles,
    EquatableArray<FieldModel> Fields,
    string Summary);
