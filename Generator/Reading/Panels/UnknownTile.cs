using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>Says why the type in a <c>[Tile]</c> or a <c>[Uses]</c> is no chip or panel.</summary>
internal static class UnknownTile
{
    public static Explanation Explain(ITypeSymbol type, SyntaxReference? attribute, PanelScope scope)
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

        if (unresolved.CandidateReason == CandidateReason.Inaccessible)
        {
            return $"{type.Name} is not accessible here. Make it public.";
        }

        if (unresolved.CandidateReason == CandidateReason.None
            && unresolved.ContainingAssembly is IAssemblySymbol library && !scope.IsInProject(type))
        {
            return $"{type.Name} is in {library.Name}, which this project does not reference. Add a reference to it.";
        }

        ProjectChip? namesake = scope.Chips.FirstOrDefault(chip => chip.FullName.EndsWith("." + type.Name, StringComparison.Ordinal));
        if (namesake is not null)
        {
            return $"The chip {type.Name} is not in scope. Write {namesake.FullName.Replace("global::", "")}, or add a using for its namespace.";
        }

        const string Advice = "Shipped chips are in ChipSdk.Chips, and boards in ChipSdk.Boards.";
        string fault = $"No chip or panel called {type.Name} is in scope.";
        return NearestName.Suggest(fault, type.Name, Candidates(type.Name, attribute, scope), Advice);
    }

    /// <summary>A name that some library has is no slip: it lacks a using.</summary>
    private static IEnumerable<string> Candidates(string name, SyntaxReference? attribute, PanelScope scope)
    {
        Compilation project = scope.Whole;
        if (attribute is null || !project.ContainsSyntaxTree(attribute.SyntaxTree)
            || project.SourceModule.ReferencedAssemblySymbols.Append(project.Assembly).Any(library => library.TypeNames.Contains(name)))
        {
            return [];
        }

        return project.GetSemanticModel(attribute.SyntaxTree).LookupNamespacesAndTypes(attribute.Span.Start)
            .OfType<INamedTypeSymbol>()
            .Where(type => SdkAttributes.IsPanel(type) || scope.IsChip(type))
            .Select(type => type.Name);
    }
}
