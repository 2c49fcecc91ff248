using ChipSdk.Generator.Model;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator;

/// <summary>Turns chip definitions and panel attributes into drivers.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ChipSdkGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<EquatableArray<ProjectChip>> chips = ChipPipeline.Register(context);
        PanelPipeline.Register(context, chips);
    }
}
