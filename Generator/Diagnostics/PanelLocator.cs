using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Finds the token that a <see cref="PanelPlace"/> means.</summary>
internal static class PanelLocator
{
    public static Location Locate(INamedTypeSymbol panel, PanelPlace place)
    {
        if (place.Cell is SourceSpan cell)
        {
            return Location.Create(cell.Path, cell.Text, cell.Lines);
        }

        if (place.Attribute is not int index)
        {
            return LocateTypeOrMember(panel, place.Name, place.Overload);
        }

        AttributeData attribute = panel.GetAttributes()[index];
        if (attribute.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax syntax)
        {
            return panel.Locations[0];
        }

        SyntaxNode? node = place.Name switch
        {
            null => null,
            PanelPlace.TypeArgument => syntax.Name.DescendantNodesAndSelf().OfType<TypeArgumentListSyntax>().FirstOrDefault()?.Arguments[0],
            _ => FindArgument(attribute, syntax, place.Name),
        };
        return (node ?? syntax).GetLocation();
    }

    private static Location LocateTypeOrMember(INamedTypeSymbol panel, string? name, int overload)
    {
        if (name is null)
        {
            return panel.Locations[0];
        }

        ISymbol? found = panel.GetMembers(name).ElementAtOrDefault(overload);
        for (INamedTypeSymbol? outer = panel.ContainingType; found is null && outer is not null; outer = outer.ContainingType)
        {
            found = outer.Name == name ? outer : null;
        }

        return (found ?? panel).Locations[0];
    }

    private static AttributeArgumentSyntax? FindArgument(AttributeData attribute, AttributeSyntax syntax, string name)
    {
        SeparatedSyntaxList<AttributeArgumentSyntax> arguments = syntax.ArgumentList?.Arguments ?? default;
        for (int index = 0; index < arguments.Count; index++)
        {
            AttributeArgumentSyntax argument = arguments[index];
            string? given = (argument.NameEquals?.Name ?? argument.NameColon?.Name)?.Identifier.ValueText
                ?? attribute.AttributeConstructor?.Parameters.ElementAtOrDefault(index)?.Name;
            if (string.Equals(given, name, StringComparison.OrdinalIgnoreCase))
            {
                return argument;
            }
        }

        return null;
    }
}
