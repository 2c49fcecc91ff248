using ChipSdk.Generator.Model;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator;

/// <summary>Connects the steps from a chip's definition to its class.</summary>
internal static class ChipPipeline
{
    public static IncrementalValueProvider<EquatableArray<ProjectChip>> Register(IncrementalGeneratorInitializationContext context) =>
        context.ParseOptionsProvider.Select(static (_, _) => default(EquatableArray<ProjectChip>));
}
