using ChipSdk.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>
/// The project as the final compile will see it. A generator cannot see its own output, so an empty class stands in
/// for each chip from a file, and C#'s own rules decide what the name in <c>[Tile&lt;T&gt;]</c> means.
/// </summary>
internal sealed class PanelScope(Compilation project, EquatableArray<ProjectChip> chips)
{
    private readonly Lazy<Compilation> _compilation = new(() => AddStandIns(project, chips));

    public static string MetadataNameOf(INamedTypeSymbol type)
    {
        if (type.ContainingType is not null)
        {
            return $"{MetadataNameOf(type.ContainingType)}+{type.MetadataName}";
        }

        string name = type.MetadataName;
        for (INamespaceSymbol space = type.ContainingNamespace; !space.IsGlobalNamespace; space = space.ContainingNamespace)
        {
            name = $"{space.Name}.{name}";
        }

        return name;
    }

    public INamedTypeSymbol? FindType(string metadataName) => _compilation.Value.Assembly.GetTypeByMetadataName(metadataName);

    public bool IsInProject(ITypeSymbol type) => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, _compilation.Value.Assembly);

    public bool IsAccessible(ITypeSymbol type, INamedTypeSymbol within) => _compilation.Value.IsSymbolAccessibleWithin(type, within);

    /// <summary>Whether a type is a chip. Its definition is null if that has errors, which are reported with it.</summary>
    public bool IsChip(ITypeSymbol type, out string? definition)
    {
        if (IsInProject(type))
        {
            string fullName = TypeDeclaration.FullNameOf(type);
            ProjectChip? chip = chips.FirstOrDefault(candidate => candidate.FullName == fullName);
            definition = chip?.Definition;
            return chip is not null;
        }

        definition = LayoutAttributes.Find(type, "CompiledChipAttribute")?.ConstructorArguments.FirstOrDefault().Value as string;
        return definition is not null;
    }

    public string ExplainUnknownType(ITypeSymbol type)
    {
        if (type is not IErrorTypeSymbol unresolved)
        {
            return $"{type.ToDisplayString()} is neither a chip nor a panel. Name a chip, a board, or a class of your own that has [Panel].";
        }

        if (unresolved.CandidateReason == CandidateReason.Ambiguous)
        {
            string candidates = string.Join(" or ", unresolved.CandidateSymbols.Select(symbol => symbol.ToDisplayString()));
            return $"{type.Name} could mean {candidates}. Write the full name of the one that you mean.";
        }

        ProjectChip? namesake = chips.FirstOrDefault(chip => chip.FullName.EndsWith("." + type.Name, StringComparison.Ordinal));
        return namesake is null
            ? $"No chip or panel called {type.Name} is in scope. Shipped chips are in ChipSdk.Chips, and boards in ChipSdk.Boards."
            : $"The chip {type.Name} is not in scope. Write {namesake.FullName.Replace("global::", "")}, or add a using for its namespace.";
    }

    private static Compilation AddStandIns(Compilation project, EquatableArray<ProjectChip> chips)
    {
        var options = project.SyntaxTrees.FirstOrDefault()?.Options as CSharpParseOptions;
        SyntaxTree[] standIns = [.. chips.Select(chip => chip.Stub).OfType<string>().Select(stub => CSharpSyntaxTree.ParseText(stub, options))];
        return standIns.Length == 0 ? project : project.AddSyntaxTrees(standIns);
    }
}
