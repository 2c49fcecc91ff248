using System.Collections.Immutable;
using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Emitting;
using ChipSdk.Generator.Emitting.Chips;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Reading.Chips.Extending;
using ChipSdk.Generator.Reading.Chips.Sources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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

        IncrementalValuesProvider<ChipClassModel?> classes = chips
            .Select(static (chip, _) => chip.Class)
            .Where(static model => model is not null)
            .WithTrackingName("ChipToEmit");
        context.RegisterSourceOutput(classes, static (output, model) => output.AddSource(CodeWriter.FileNameOf(model!.Type), ChipEmitter.Emit(model)));

        context.RegisterSourceOutput(
            chips.Where(static chip => chip.Problems.Count > 0).Combine(sources).Combine(context.CompilationProvider),
            static (output, input) => Report(output, input.Left.Left, input.Left.Right, input.Right));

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

        foreach (string attribute in ChipClassReader.MetadataNames)
        {
            IncrementalValueProvider<ImmutableArray<ChipSource?>> classes = context.SyntaxProvider
                .ForAttributeWithMetadataName(attribute, static (node, _) => node is TypeDeclarationSyntax, ChipClassReader.Read)
                .Where(static source => source is not null)
                .WithTrackingName("ReadChipClass")
                .Collect();
            sources = sources.Combine(classes).Select(static (pair, _) => pair.Left.AddRange(pair.Right.OfType<ChipSource>()));
        }

        return sources;
    }

    private static void Report(SourceProductionContext output, CheckedChip chip, ImmutableArray<ChipSource> sources, Compilation compilation)
    {
        ChipSource source = sources.First(source => source.Draft.Origin == chip.Origin);
        foreach (Problem problem in chip.Problems)
        {
            output.ReportDiagnostic(source.Locate(problem, compilation));
        }
    }
}
