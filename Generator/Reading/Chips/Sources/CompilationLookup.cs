using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>Adds to a draft what only the compilation knows. It runs after every edit, so it only looks names up.</summary>
internal static class CompilationLookup
{
    private const string ShippedAssembly = "ChipSdk";

    public static ChipDraft Complete(ChipDraft draft, Compilation compilation)
    {
        if (!LanguageNeeds.Has(compilation, LanguageNeeds.Chip))
        {
            string message = LanguageNeeds.Explain(draft.Type?.Name ?? "a chip", LanguageNeeds.Chip);
            draft = draft.With(new Problem(PanelRules.TooOld, draft.PlaceOf("name"), message));
        }

        if (draft.Extends is string name)
        {
            draft = AddCompiledBases(draft, Names.LastPart(name), compilation);
        }

        return draft is { IsFile: true, Type: not null } ? CheckNameIsFree(draft, compilation) : draft;
    }

    /// <summary>Adds the chips of that name, or failing those the one that it may be a slip for.</summary>
    private static ChipDraft AddCompiledBases(ChipDraft draft, string name, Compilation compilation)
    {
        ILookup<string, INamedTypeSymbol> types = Libraries.PublicChips(compilation).ToLookup(type => type.Name);
        if (types[name].Any(type => Libraries.IsFromAnotherRelease(type.ContainingAssembly)))
        {
            // The library has its error already.
            return draft with { Tree = null };
        }

        var chips = new List<ReferencedChip>();
        foreach (INamedTypeSymbol type in types[types.Contains(name) ? name : NearestName.Of(name, types.Select(same => same.Key)) ?? ""])
        {
            if (CompiledChipReader.DefinitionOf(type) is string definition)
            {
                chips.Add(new ReferencedChip(
                    type.ToDisplayString().Replace("@", ""), definition, type.ContainingAssembly.Name == ShippedAssembly));
            }
        }

        return draft with { ReferencedBases = [.. chips] };
    }

    private static ChipDraft CheckNameIsFree(ChipDraft draft, Compilation compilation)
    {
        string[] parts = draft.DottedName.Split('.');
        INamespaceSymbol? space = compilation.GlobalNamespace;
        for (int index = 0; index < parts.Length && space is not null; index++)
        {
            INamespaceOrTypeSymbol[] found = [.. space.GetMembers(parts[index]).Where(symbol => IsInTheWay(symbol, compilation))];
            if (index < parts.Length - 1)
            {
                space = found.OfType<INamespaceSymbol>().FirstOrDefault();
                if (found.OfType<INamedTypeSymbol>().FirstOrDefault() is INamedTypeSymbol type)
                {
                    return Taken(
                        draft,
                        "namespace",
                        $"The chip's namespace cannot be used, because {type.ToDisplayString()} is a type. Give another \"namespace\".");
                }
            }
            else if (found is [INamedTypeSymbol own] && IsOwnPart(own))
            {
                return draft with { UsedNames = ChipClass.UsedNames(own) };
            }
            else if (found.Length > 0)
            {
                string other = found[0] is INamespaceSymbol ? "a namespace" : $"a type in {found[0].ContainingAssembly.Name}";
                return Taken(draft, "name", $"The name {draft.DottedName} is taken by {other}. Give the chip another \"name\" or \"namespace\".");
            }
        }

        return draft;
    }

    private static bool IsInTheWay(INamespaceOrTypeSymbol symbol, Compilation compilation) =>
        symbol is not INamedTypeSymbol type
            || (type.Arity == 0 && !type.IsFileLocal && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly));

    /// <summary>A user may add members to a generated chip, in a public partial class that is not itself a chip or a panel.</summary>
    private static bool IsOwnPart(INamedTypeSymbol type) =>
        type.DeclaredAccessibility == Accessibility.Public
        && ChipClass.FindObstacle(type) is null
        && type.GetAttributes().All(attribute => SdkAttributes.NameOf(attribute) is null);

    private static ChipDraft Taken(ChipDraft draft, string key, string message) =>
        draft.With(new Problem(DefinitionRules.NameTaken, draft.PlaceOf(key), message)) with { Type = null };
}
