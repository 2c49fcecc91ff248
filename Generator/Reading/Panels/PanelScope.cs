using ChipSdk.Generator.Reading.Chips;
using ChipSdk.Generator.Reading.Glass;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>
/// The project as the final compile will see it. A generator cannot see its own output, so an empty class stands in
/// for each chip from a file, and C#'s own rules decide what the name in <c>[Tile&lt;T&gt;]</c> means.
/// </summary>
internal sealed record PanelScope(
    Compilation Whole, EquatableArray<ProjectChip> Chips, IReadOnlyList<GlassFile> GlassFiles, Func<string, ChipModel?> ReadCompiled)
{
    public INamedTypeSymbol? FindType(string metadataName) => Whole.Assembly.GetTypeByMetadataName(metadataName);

    public bool IsInProject(ITypeSymbol type) => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, Whole.Assembly);

    public bool IsChip(INamedTypeSymbol type) =>
        IsInProject(type) ? FindProjectChip(type) is not null : CompiledChipReader.DefinitionOf(type) is not null;

    /// <summary>Returns null for a chip of this project whose definition has errors, and for one that a later release compiled.</summary>
    public ChipModel? ModelOf(INamedTypeSymbol chip) =>
        IsInProject(chip) ? FindProjectChip(chip)?.Chip : ReadCompiled(CompiledChipReader.DefinitionOf(chip)!);

    private ProjectChip? FindProjectChip(INamedTypeSymbol type)
    {
        string fullName = TypeDeclaration.FullNameOf(type.OriginalDefinition);
        return Chips.FirstOrDefault(chip => chip.FullName == fullName);
    }
}
