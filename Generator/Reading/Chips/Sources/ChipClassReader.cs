using ChipSdk.Generator.Reading.Chips.Attributes;
using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>Reads a chip that is defined in attributes on a class.</summary>
internal static class ChipClassReader
{
    public static EquatableArray<string> MetadataNames { get; } = [.. AttributeTree.AttributeNames.Select(name => $"ChipSdk.{name}Attribute")];

    /// <summary>
    /// Roslyn calls for each kind of attribute and each part of the class. Only the call for the very first attribute gives the chip.
    /// </summary>
    public static ChipSource? Read(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)target.TargetSymbol;
        if (AttributesOf(type).FirstOrDefault() != target.Attributes[0])
        {
            return null;
        }

        var spans = new List<SourceSpan> { SourceSpan.Of(((TypeDeclarationSyntax)target.TargetNode).Identifier.GetLocation()) };
        var problems = new ProblemList();
        List<WrittenAttribute> attributes = ReadAttributes(type, target.SemanticModel.Compilation, spans, problems, cancellation);
        string? obstacle = ChipClass.FindObstacle(type);
        if (obstacle is not null)
        {
            problems.Add(DefinitionRules.BadClass, 0, obstacle);
        }

        // An argument that could not be read would be reported again as a wrong one.
        ObjectNode tree = AttributeTree.Build(type.Name, attributes, problems.Count == 0 ? problems : new ProblemList());
        var draft = new ChipDraft
        {
            Origin = TypeDeclaration.FullNameOf(type),
            Tree = problems.Count == 0 ? tree : null,
            Salvage = obstacle is null ? tree : null,
            Type = TypeDeclaration.Of(type),
            Access = SyntaxFacts.GetText(type.DeclaredAccessibility),
            UsedNames = ChipClass.UsedNames(type),
            Problems = [.. problems.Found],
        };
        return new ChipSource(draft, [.. spans]);
    }

    private static IEnumerable<AttributeData> AttributesOf(INamedTypeSymbol type) =>
        type.GetAttributes().Where(attribute => MetadataNames.Contains(attribute.AttributeClass?.ToDisplayString()));

    private static List<WrittenAttribute> ReadAttributes(
        INamedTypeSymbol type, Compilation compilation, List<SourceSpan> spans, ProblemList problems, CancellationToken cancellation)
    {
        var attributes = new List<WrittenAttribute>();
        foreach (IGrouping<SyntaxTree, AttributeData> file in AttributesOf(type).GroupBy(attribute => attribute.ApplicationSyntaxReference!.SyntaxTree))
        {
            var reader = new ArgumentReader(compilation.GetSemanticModel(file.Key), spans, problems);
            foreach (AttributeData attribute in file)
            {
                var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(cancellation);
                attributes.Add(reader.Read(syntax, attribute.AttributeClass!));
            }
        }

        return attributes;
    }
}
