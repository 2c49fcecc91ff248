using ChipSdk.Generator.Reading.Chips.Sources;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>Reads what matters of the class that a panel's attributes are on.</summary>
internal static class PanelClassReader
{
    private static readonly HashSet<string> s_generatedNames =
        [.. PanelFeatures.Everything.Members().Select(member => member.Name), PanelModel.KeysMember, PanelModel.BuzzerMember];

    /// <summary>Reports a class that a second, generated part cannot be added to.</summary>
    public static void CheckClass(INamedTypeSymbol panel, PanelScope scope, PanelProblems problems)
    {
        for (INamedTypeSymbol? type = panel; type is not null; type = type.ContainingType)
        {
            bool isPanel = SymbolEqualityComparer.Default.Equals(type, panel);
            string? place = isPanel ? null : type.Name;
            if (!ChipClass.IsPartial(type))
            {
                string why = isPanel ? "The driver is generated as a second part of it" : $"The driver of {panel.Name} is generated inside it";
                problems.Add(PanelRules.NotPartial, null, place, $"Add 'partial' to {type.Name}. {why}.");
            }

            if (type.IsFileLocal)
            {
                problems.Add(
                    PanelRules.UnsuitableClass,
                    null,
                    place,
                    $"Remove 'file' from {type.Name}. The driver is generated in a file of its own.");
            }
        }

        if (!LanguageNeeds.Has(scope.Whole, LanguageNeeds.Panel))
        {
            problems.Add(PanelRules.TooOld, null, null, LanguageNeeds.Explain(panel.Name, LanguageNeeds.Panel));
        }

        string? flaw = panel switch
        {
            { IsStatic: true } => "be static",
            { IsAbstract: true } => "be abstract",
            { IsRecord: true } or { TypeKind: not TypeKind.Class } => "be a record, a struct or an interface",
            { Arity: > 0 } => "have type parameters",
            _ when ChipClass.DeclarationsOf(panel).Any(part => part.ParameterList is not null) => "have a primary constructor",
            _ when scope.IsChip(panel) => "be a chip too",
            _ when WithBases(panel).SelectMany(type => type.GetMembers()).Any(IsRequired) => "have required members",
            { BaseType: { TypeKind: TypeKind.Class } parent } when !parent.InstanceConstructors.Any(NeedsNoArguments) =>
                "derive from a class whose constructor needs arguments",
            _ => null,
        };
        if (flaw is not null)
        {
            problems.Add(PanelRules.UnsuitableClass, null, null, $"A panel cannot {flaw}. Declare it as 'partial class {panel.Name}'.");
        }
    }

    /// <summary>Leaves out the members that no generated one could be called, so that adding one of those re-runs nothing.</summary>
    public static IEnumerable<MemberSignature> MembersThatCouldClash(INamedTypeSymbol panel, IEnumerable<PanelDeclaration> declarations)
    {
        // A tile may put a prefix before these. A glass table's symbols could be called anything.
        WiringDeclaration[] wirings = [.. declarations.SelectMany(declaration => declaration.Wirings)];
        string[] endings = wirings.OfType<GlassDeclaration>().Any()
            ? [""]
            : [.. wirings.OfType<IndicatorDeclaration>().Select(wiring => wiring.Name)];
        foreach (INamedTypeSymbol type in WithBases(panel))
        {
            bool isInherited = !SymbolEqualityComparer.Default.Equals(type, panel);
            foreach (ISymbol member in type.GetMembers().Where(member => !isInherited || IsInheritable(member)))
            {
                if (s_generatedNames.Contains(member.Name) || endings.Any(ending => member.Name.EndsWith(ending, StringComparison.Ordinal)))
                {
                    yield return new MemberSignature(member.Name, member is IMethodSymbol method ? ParametersOf(method) : null)
                    {
                        Overload = isInherited ? null : panel.GetMembers(member.Name).IndexOf(member),
                    };
                }
            }
        }
    }

    private static string ParametersOf(IMethodSymbol method)
    {
        IEnumerable<string> types =
            method.Parameters.Select(parameter => (parameter.RefKind == RefKind.None ? "" : "ref ") + parameter.Type.ToDisplayString());
        return $"{(method.IsGenericMethod ? "<>" : "")}({string.Join(", ", types)})";
    }

    private static bool IsInheritable(ISymbol member) =>
        member.DeclaredAccessibility != Accessibility.Private && member.Name != PanelFeatures.Constructor;

    private static bool IsRequired(ISymbol member) => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    private static bool NeedsNoArguments(IMethodSymbol constructor) =>
        constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams);

    private static IEnumerable<INamedTypeSymbol> WithBases(INamedTypeSymbol panel)
    {
        for (INamedTypeSymbol? type = panel; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }
}
