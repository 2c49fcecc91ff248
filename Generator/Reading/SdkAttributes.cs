using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading;

/// <summary>Recognises the runtime's attributes.</summary>
internal static class SdkAttributes
{
    public const string Panel = "PanelAttribute";

    public static IEnumerable<AttributeData> All(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => NameOf(attribute) == name);

    public static AttributeData? Find(ISymbol symbol, string name) => All(symbol, name).FirstOrDefault();

    public static bool IsPanel(ISymbol symbol) => Find(symbol, Panel) is not null;

    /// <summary>Whether an attribute is one of those that stand beside <c>[Panel]</c>.</summary>
    public static bool IsLayoutPart(AttributeData attribute) => NameOf(attribute) is
        "TileAttribute" or "UsesAttribute" or "BlockAttribute" or "DigitsAttribute" or "DigitAttribute" or "BarAttribute" or "LedAttribute"
        or "GlassAttribute" or "PanelKeyAttribute";

    /// <summary>Returns the class name of one of ChipSdk's attributes, or null for anyone else's and for one that does not compile.</summary>
    public static string? NameOf(AttributeData attribute) =>
        attribute.AttributeClass is { TypeKind: TypeKind.Class, ContainingAssembly.Name: Libraries.Runtime } type ? type.Name : null;
}
