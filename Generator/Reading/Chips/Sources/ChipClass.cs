using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>Looks at the user's own part of a chip's class.</summary>
internal static class ChipClass
{
    /// <summary>Returns why the generator cannot add a chip to <paramref name="type"/>, or null if it can.</summary>
    public static string? FindObstacle(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? part = type; part is not null; part = part.ContainingType)
        {
            if (!IsPartial(part))
            {
                return $"{part.Name} must be partial, so that the chip's members can be added. Add the partial modifier.";
            }

            if (part.Arity > 0 || part.IsFileLocal)
            {
                return $"{part.Name} is generic or file-local, so it cannot hold a chip. Declare the chip in an ordinary class.";
            }
        }

        if (type.TypeKind != TypeKind.Class || type.IsRecord || type.IsStatic || type.IsAbstract)
        {
            return $"{type.Name} must be a plain class: not static, abstract or a record.";
        }

        bool hasConstructor = type.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared);
        return hasConstructor || type.BaseType?.SpecialType != SpecialType.System_Object
            ? $"{type.Name} cannot have a base class or a constructor of its own, since the generator writes its constructor. Remove it."
            : null;
    }

    /// <summary>Lists the names that generated members cannot take. Methods may overload the generated ones.</summary>
    public static EquatableArray<string> UsedNames(INamedTypeSymbol type) =>
    [
        .. type.GetMembers()
            .Where(member => member.CanBeReferencedByName && !(member is IMethodSymbol && member.Name is "Send" or "Write" or "Read"))
            .Select(member => member.Name),
    ];

    public static bool IsPartial(INamedTypeSymbol type) =>
        DeclarationsOf(type).Any() && DeclarationsOf(type).All(declaration => declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    public static IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();
}
