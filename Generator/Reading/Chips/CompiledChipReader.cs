using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads the definition that a generated chip carries in its <c>[CompiledChip]</c> attribute.</summary>
internal static class CompiledChipReader
{
    public static ObjectNode? Parse(string definition) => JsonParser.Parse(definition, spans: null, new ProblemList());

    /// <summary>Returns the text that <paramref name="type"/> carries, or null if it is no compiled chip.</summary>
    public static string? DefinitionOf(INamedTypeSymbol type) =>
        SdkAttributes.Find(type, "CompiledChipAttribute")?.ConstructorArguments is [{ Value: string definition }] ? definition : null;
}
