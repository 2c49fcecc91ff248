namespace ChipSdk.Generator.Model;

/// <summary>Everything that goes into a chip's generated file.</summary>
internal sealed record ChipClassModel(TypeDeclaration Type, string Access, ChipModel Chip);
