using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>Recognises the runtime's attributes.</summary>
internal static class LayoutAttributes
{
    public const string Panel = "PanelAttribute";

    /// <summary>Returns the class name of one of ChipSdk's attributes, or null for anyone else's.</summary>
    public static string? NameOf(AttributeData attribute) =>
        attribute.AttributeClass is { ContainingType: null, ContainingNamespace: { Name: "ChipSdk", ContainingNamespace.IsGlobalNamespace: true } } type
            ? type.Name
            : null;

    public static AttributeData? Find(ISymbol symbol, string name) => symbol.GetAttributes().FirstOrDefault(attribute => NameOf(attribute) == name);

    public static bool IsPart(AttributeData attribute) =>
        NameOf(attribute) is not null && attribute.AttributeClass?.BaseType?.Name is "ChipUseAttribute" or "WiringAttribute";
}
