namespace ChipSdk.Generator.Model;

/// <summary>Everything that goes into a chip's generated file.</summary>
/// <param name="Type">Where the class goes.</param>
/// <param name="Access">Its accessibility.</param>
/// <param name="Chip">The chip.</param>
/// <param name="Definition">The text of its <c>[CompiledChip]</c> attribute.</param>
internal sealed record ChipClassModel(TypeDeclaration Type, string Access, ChipModel Chip, string Definition);
