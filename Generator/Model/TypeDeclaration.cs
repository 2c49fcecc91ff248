using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Model;

/// <summary>Where a generated class goes.</summary>
/// <param name="Namespace">The namespace as C# spells it; empty for the global one.</param>
/// <param name="Containers">The headers of the types around it, outermost first, such as <c>partial struct Outer&lt;T&gt;</c>.</param>
/// <param name="Name">Its name, without an <c>@</c>.</param>
/// <param name="FullName">Its name from <c>global::</c> on.</param>
internal sealed record TypeDeclaration(string Namespace, EquatableArray<string> Containers, string Name, string FullName)
{
    public string Identifier => Escape(Name);

    public static TypeDeclaration Of(INamedTypeSymbol type)
    {
        var containers = new List<string>();
        for (INamedTypeSymbol? outer = type.ContainingType; outer is not null; outer = outer.ContainingType)
        {
            containers.Insert(0, $"partial {KeywordOf(outer)} {Escape(outer.Name)}{TypeParametersOf(outer)}");
        }

        string space = type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString();
        return new TypeDeclaration(space, [.. containers], type.Name, FullNameOf(type));
    }

    public static string FullNameOf(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>
    /// Spells a type's name for a declaration. Keywords are in lower case, and the compiler
    /// warns of any other such name without an <c>@</c>.
    /// </summary>
    public static string Escape(string name) => name.All(letter => letter is (>= 'a' and <= 'z') or '_') ? "@" + name : name;

    private static string TypeParametersOf(INamedTypeSymbol type) =>
        type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Escape(parameter.Name)))}>";

    private static string KeywordOf(INamedTypeSymbol type) => (type.TypeKind, type.IsRecord) switch
    {
        (TypeKind.Interface, _) => "interface",
        (TypeKind.Struct, true) => "record struct",
        (TypeKind.Struct, false) => "struct",
        (_, true) => "record",
        _ => "class",
    };
}
