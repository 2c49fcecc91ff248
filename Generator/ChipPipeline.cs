using System.Collections.Immutable;
using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Emitting;
using ChipSdk.Generator.Emitting.Chips;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Reading.Chips.Extending;
using ChipSdk.Generator.Reading.Chips.Sources;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator;

/// <summary>Connects the steps from a chip's definition to its class.</summary>
internal static class ChipPipeline
{
    /// <summary>Generates the project's chips, and returns them for its panels to use.</summary>
    public static IncrementalValueProvider<EquatableArray<ProjectChip>> Register(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ImmutableArray<ChipSource>> sources = FindSources(context);

        // Positions stay behind in the sources, so a definition that has only moved is not checked again.
        IncrementalValuesProvider<CheckedChip> chips = sources
            .Combine(context.CompilationProvider)
            .Select(static (pair, _) => new EquatableArray<ChipDraft>([.. pair.Left.Select(source => CompilationLookup.Complete(source.Draft, pair.Right))]))
            .SelectMany(static (drafts, _) => ChipLinker.Link(drafts))
            .WithTrackingName("LinkChips")
            .Select(ChipCompiler.Compile)
            .WithTrackingName("CheckChip");

        IncrementalValuesProvider<(string Name, string Text)> files = chips
            .Select(static (chip, _) => chip.Class)
            .Where(static model => model is not null)
            .Select(static (model, _) => (CodeWriter.FileNameOf(model!.Type), ChipEmitter.Emit(model)))
            .WithTrackingName("EmitChip");
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Name, file.Text));
        context.RegisterSourceOutput(chips.Where(static chip => chip.Problems.Count > 0).Combine(sources), static (output, pair) => Report(output, pair.Left, pair.Right));

        return chips
            .Where(static chip => chip.Type is not null)
            .Select(static (chip, _) => new ProjectChip(chip.Type!.FullName, chip.IsFile ? ChipEmitter.EmitStub(chip.Type) : null, chip.Class?.Definition))
            .Collect()
            .Select(static (all, _) => new EquatableArray<ProjectChip>([.. all]))
            .WithTrackingName("ProjectChips");
    }

    private static IncrementalValueProvider<ImmutableArray<ChipSource>> FindSources(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<string> rootNamespace = context.AnalyzerConfigOptionsProvider
            .Select(static (options, _) => options.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : "");

        IncrementalValueProvider<ImmutableArray<ChipSource>> sources = context.AdditionalTextsProvider
            .Where(ChipFileReader.IsDefinition)
            .Combine(rootNamespace)
            .Select(static (pair, cancellation) => ChipFileReader.Read(pair.Left, pair.Right, cancellation))
            .WithTrackingName("ParseChipFile")
            .Collect();

        return sources;
    }

    private static void Report(SourceProductionContext output, CheckedChip chip, ImmutableArray<ChipSource> sources)
    {
        ChipSource source = sources.First(source => source.Draft.Origin == chip.Origin);
        foreach (Problem problem in chip.Problems)
        {
            output.ReportDiagnostic(source.Locate(problem));
        }
    }
}
