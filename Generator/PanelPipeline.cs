using ChipSdk.Generator.Model;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator;

/// <summary>Connects the steps from a panel's attributes to its class.</summary>
internal static class PanelPipeline
{
    public static void Register(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<EquatableArray<ProjectChip>> chips)
    {
    }
}
