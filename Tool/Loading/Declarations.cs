using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Tool.Loading;

/// <summary>Picks out of a C# file the little that declares chips and panels. The rest may need packages that the tool lacks.</summary>
internal static class Declarations
{
    public static readonly CSharpParseOptions Language = new(LanguageVersion.Preview);

    private static readonly HashSet<string> s_attributes =
    [
        .. typeof(PanelAttribute).Assembly.GetExportedTypes()
            .Where(type => type.IsAssignableTo(typeof(Attribute)))
            .Select(type => WithoutSuffix(type.Name.Split('`')[0])),
    ];

    /// <summary>Returns the attributes that are ChipSdk's, as far as their names tell.</summary>
    public static IEnumerable<AttributeSyntax> AttributesIn(SyntaxNode root) => root.DescendantNodes().OfType<AttributeSyntax>()
        .Where(attribute => attribute.Parent?.Parent is TypeDeclarationSyntax && s_attributes.Contains(WithoutSuffix(LastPartOf(attribute.Name))));

    public static IEnumerable<string> TypesIn(SyntaxNode root) =>
        root.DescendantNodes().OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.ValueText);

    /// <summary>
    /// Returns the names and the texts in the attributes and in what they may use, and the names of the classes that have them.
    /// </summary>
    public static IEnumerable<string> NamesUsedIn(SyntaxNode root)
    {
        AttributeSyntax[] attributes = [.. AttributesIn(root)];
        IEnumerable<SyntaxNode> constants = root.DescendantNodes().OfType<FieldDeclarationSyntax>()
            .Where(field => field.Modifiers.Any(SyntaxKind.ConstKeyword));
        IEnumerable<SyntaxNode> usings = root.DescendantNodes().OfType<UsingDirectiveSyntax>()
            .Where(directive => directive.Alias is not null || directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword));
        return attributes.Concat(constants).Concat(usings)
            .SelectMany(node => node.DescendantTokens())
            .Concat(attributes.Select(attribute => ((TypeDeclarationSyntax)attribute.Parent!.Parent!).Identifier))
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) || token.IsKind(SyntaxKind.StringLiteralToken))
            .Select(token => token.ValueText)
            .Distinct();
    }

    public static IEnumerable<string> GlobalUsingsIn(SyntaxNode root) => root.ChildNodes().OfType<UsingDirectiveSyntax>()
        .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword))
        .Select(directive => directive.ToString());

    /// <summary>Returns the partial types of a file with nothing in them, which is all that generated code needs of it.</summary>
    public static string OutlineOf(SyntaxNode node)
    {
        string inner = string.Concat(
            node.ChildNodes().Where(child => child is BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax).Select(OutlineOf));
        return node switch
        {
            BaseNamespaceDeclarationSyntax space => $"namespace {space.Name} {{ {inner} }}",
            TypeDeclarationSyntax type when inner.Length > 0 || AttributesIn(type).Any() =>
                $"{type.Modifiers} {type.Keyword} {(type as RecordDeclarationSyntax)?.ClassOrStructKeyword} {type.Identifier}{type.TypeParameterList} {{ {inner} }}",
            _ => inner,
        };
    }

    private static string LastPartOf(NameSyntax name) => name switch
    {
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        AliasQualifiedNameSyntax aliased => aliased.Name.Identifier.ValueText,
        _ => ((SimpleNameSyntax)name).Identifier.ValueText,
    };

    private static string WithoutSuffix(string name) =>
        name.EndsWith(nameof(Attribute), StringComparison.Ordinal) ? name[..^nameof(Attribute).Length] : name;
}
