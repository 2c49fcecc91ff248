using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using ChipSdk.Generator.Checking.Chips;
using ChipSdk.Generator.Emitting;
using ChipSdk.Generator.Emitting.Chips;
using ChipSdk.Generator.Reading.Chips;
using ChipSdk.Generator.Reading.Chips.Extending;
using ChipSdk.Generator.Reading.Chips.Sources;
using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator;

/// <summary>Connects the steps from a chip's definition to its class.</summary>
internal static class ChipPipeline
{
    /// <summary>The compiler keeps a reference's strings for as long as the reference, so each is read once.</summary>
    private static readonly ConditionalWeakTable<string, ChipModel?> s_compiled = new();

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
            .Select(Compile)
            .WithTrackingName("CheckChip");

        IncrementalValuesProvider<ChipClassModel?> classes = chips
            .Select(static (chip, _) => chip.Class)
            .Where(static model => model is not null)
            .WithTrackingName("ChipToEmit");
        context.RegisterSourceOutput(
            classes, static (output, model) => output.AddSource(CodeWriter.FileNameOf(model!.Type), ChipEmitter.Emit(model)));
        context.RegisterSourceOutput(
            chips.Select(static (chip, _) => chip.Outline).Where(static outline => outline is not null),
            static (output, outline) => output.AddSource(CodeWriter.FileNameOf(outline!.Type), ChipStandInEmitter.Emit(outline)));

        context.RegisterSourceOutput(
            chips.Where(static chip => chip.Problems.Count > 0).Combine(sources).Combine(context.CompilationProvider),
            static (output, input) => Report(output, input.Left.Left, input.Left.Right, input.Right));

        return chips
            .Where(static chip => chip.Type is not null)
            .Select(static (chip, _) => new ProjectChip(chip.Type!.FullName, chip.IsFile ? ChipEmitter.EmitStub(chip.Type) : null, chip.Class?.Chip))
            .Collect()
            .Select(static (all, _) => new EquatableArray<ProjectChip>([.. all]))
            .WithTrackingName("ProjectChips");
    }

    /// <summary>Returns the chip in the text of a <c>[CompiledChip]</c> attribute, or null if the text is damaged or from a later release.</summary>
    public static ChipModel? ReadCompiled(string definition) =>
        s_compiled.GetValue(
            definition,
            static text => CompiledChipReader.Parse(text) is ObjectNode tree ? ReadAndCheck(tree, [], new ProblemList()) : null);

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

    private static CheckedChip Compile(LinkedChip linked, CancellationToken cancellation)
    {
        ChipDraft draft = linked.Draft;
        var problems = new ProblemList();
        ChipModel? chip = null;
        if (draft.Tree is not null && ChipReader.IsKnownFormat(draft.Tree, problems))
        {
            ChipModel? parent = BaseOf(linked, cancellation);
            if (parent is null && draft.Extends is not null)
            {
                problems.Add(DefinitionRules.BadBase, draft.PlaceOf("extends"), ChipLinker.BaseHasErrors(draft));
            }
            else
            {
                chip = Extend(parent, draft, problems);
            }
        }

        ChipClassModel? result = chip is null || draft.Type is null ? null : new ChipClassModel(draft.Type, draft.Access, chip);
        return new CheckedChip(
            draft.Origin,
            draft.Type,
            draft.IsFile,
            result,
            result is null ? OutlineReader.Read(linked) : null,
            [.. draft.Problems, .. problems.Found]);
    }

    /// <summary>Returns the chip that <paramref name="linked"/> extends; null if there is none, or it has errors.</summary>
    private static ChipModel? BaseOf(LinkedChip linked, CancellationToken cancellation)
    {
        ChipModel? chip = linked.Foundation is null ? null : ReadCompiled(linked.Foundation);
        foreach (ChipDraft ancestor in linked.Ancestors)
        {
            cancellation.ThrowIfCancellationRequested();
            chip = chip is null && ancestor.Extends is not null ? null : Extend(chip, ancestor, new ProblemList());
        }

        return chip;
    }

    /// <summary>A base is inherited as it would be compiled, so one in the project behaves as one from a library.</summary>
    private static ChipModel? Extend(ChipModel? parent, ChipDraft draft, ProblemList problems)
    {
        ObjectNode? tree = parent is null || draft.Tree is null
            ? draft.Tree
            : TreeMerger.Merge(DefinitionWriter.TreeOf(parent), draft.Tree, problems);
        ChipModel? chip = tree is null ? null : ReadAndCheck(tree, draft.UsedNames, problems);
        return draft.Problems.Count == 0 ? chip : null;
    }

    private static ChipModel? ReadAndCheck(ObjectNode tree, EquatableArray<string> usedNames, ProblemList problems)
    {
        ChipModel? chip = ChipReader.Read(tree, problems);
        if (chip is not null)
        {
            DefinitionChecks.Run(new ChipUnderCheck(chip, tree, usedNames, problems));
        }

        return problems.Count == 0 ? chip : null;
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
