using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>The names by which the later stages, which hold no symbols, know a class.</summary>
internal static class TypeNames
{
    /// <summary>Tells a chip or panel from every other, also from a namesake in another assembly.</summary>
    public static string IdOf(INamedTypeSymbol type) => $"{MetadataNameOf(type)}, {type.ContainingAssembly.Name}";

    public static string MetadataNameOf(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{MetadataNameOf(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{MetadataNameOf(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };

    /// <summary>Spells a class for code inside a panel. Null if it is not accessible there, or if its full name would not lead to it.</summary>
    public static string? InCode(INamedTypeSymbol type, INamedTypeSymbol within, PanelScope scope)
    {
        Compilation compilation = scope.Whole;
        if (!compilation.IsSymbolAccessibleWithin(type, within))
        {
            return null;
        }

        if (!scope.IsInProject(type))
        {
            int namesakes = compilation.GetTypesByMetadataName(MetadataNameOf(type))
                .Count(other => compilation.IsSymbolAccessibleWithin(other, within));
            bool needsExternAlias = compilation.GetMetadataReference(type.ContainingAssembly)?.Properties.Aliases is { IsEmpty: false } aliases
                && !aliases.Contains(MetadataReferenceProperties.GlobalAlias);
            if (namesakes > 1 || needsExternAlias)
            {
                return null;
            }
        }

        return TypeDeclaration.FullNameOf(type);
    }
}
