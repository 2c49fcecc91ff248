namespace ChipSdk.Generator.Model;

/// <summary>
/// The verdict on one definition: a class, or else problems and an outline to stand in for it. <c>Type</c> is null
/// if it has no usable name, and <c>IsFile</c> means that only the generator declares the class.
/// </summary>
internal sealed record CheckedChip(
    string Origin, TypeDeclaration? Type, bool IsFile, ChipClassModel? Class, ChipOutline? Outline, EquatableArray<Problem> Problems);
