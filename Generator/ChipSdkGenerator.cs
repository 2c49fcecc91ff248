using ChipSdk.Generator.Reading;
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

        IncrementalValuesProvider<string> rebuilds = context.CompilationProvider.SelectMany(static (project, _) =>
            project.SourceModule.ReferencedAssemblySymbols.Where(Libraries.IsFromAnotherRelease).Select(Libraries.AskForRebuild));
        context.RegisterSourceOutput(
            rebuilds,
            static (output, message) => output.ReportDiagnostic(Diagnostic.Create(PanelRules.OtherRelease, Location.None, message)));
    }
}
