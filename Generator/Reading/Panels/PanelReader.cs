using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>Gathers all that one panel depends on: its own attributes, those of every panel inside it, and their chips.</summary>
internal sealed class PanelReader(PanelScope scope)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, DeclaredPanel> _declarations = new(SymbolEqualityComparer.Default);

    public PanelRequest? Read(string metadataName, CancellationToken cancellation)
    {
        if (scope.FindType(metadataName) is not INamedTypeSymbol type || !SdkAttributes.IsPanel(type))
        {
            return null;
        }

        List<DeclaredPanel> panels = ReadInnermostFirst(type, cancellation);
        PanelDeclaration[] declarations = [.. panels.Select(panel => panel.Declaration)];
        IEnumerable<ChipReference> chips = panels
            .SelectMany(panel => panel.Chips)
            .GroupBy(TypeNames.IdOf)
            .Select(same => new ChipReference(same.Key, scope.ModelOf(same.First()), TypeNames.InCode(same.First(), within: type, scope)));

        bool isSuitable = declarations.Last().Problems.All(problem => problem.Rule.Id != PanelRules.UnsuitableClass.Id);
        return new PanelRequest(
            metadataName,
            TypeDeclaration.Of(type),
            Panel: declarations[declarations.Length - 1],
            InnerPanels: [.. declarations.Take(declarations.Length - 1)],
            Chips: [.. chips],
            Members: [.. PanelClassReader.MembersThatCouldClash(type, declarations)],
            AllowsStandIn: isSuitable && LanguageNeeds.Has(scope.Whole, LanguageNeeds.StandIn));
    }

    /// <summary>Lists each panel once, after those inside it. It keeps a stack of its own, so that nesting may be of any depth.</summary>
    private List<DeclaredPanel> ReadInnermostFirst(INamedTypeSymbol outermost, CancellationToken cancellation)
    {
        var finished = new List<DeclaredPanel>();
        var seen = new HashSet<INamedTypeSymbol>(SymbolEqualityComparer.Default) { outermost };
        var path = new Stack<(DeclaredPanel Panel, int NextInner)>();
        path.Push((DeclarationOf(outermost), 0));
        while (path.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (DeclaredPanel panel, int next) = path.Pop();
            if (next == panel.InnerPanels.Count)
            {
                finished.Add(panel);
                continue;
            }

            path.Push((panel, next + 1));
            if (seen.Add(panel.InnerPanels[next]))
            {
                path.Push((DeclarationOf(panel.InnerPanels[next]), 0));
            }
        }

        return finished;
    }

    /// <summary>Reads a panel once, however many others hold it.</summary>
    private DeclaredPanel DeclarationOf(INamedTypeSymbol panel) =>
        _declarations.GetOrAdd(panel, type => new DeclarationReader(type, scope).Read());
}
