using ChipSdk.Generator.Checking.Panels;
using ChipSdk.Generator.Emitting;
using ChipSdk.Generator.Emitting.Panels;
using ChipSdk.Generator.Layout;
using ChipSdk.Generator.Planning;
using ChipSdk.Generator.Planning.Commands;
using ChipSdk.Generator.Reading;
using ChipSdk.Generator.Reading.Glass;
using ChipSdk.Generator.Reading.Panels;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipSdk.Generator;

/// <summary>Connects the steps from a panel's attributes to its class. Only reading runs on every edit.</summary>
internal static class PanelPipeline
{
    public static void Register(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<EquatableArray<ProjectChip>> chips)
    {
        IncrementalValuesProvider<SyntaxTree> stubs = chips
            .SelectMany(static (all, _) => all.Select(chip => chip.Stub).OfType<string>())
            .Combine(context.ParseOptionsProvider)
            .Select(static (input, cancellation) => CSharpSyntaxTree.ParseText(input.Left, (CSharpParseOptions)input.Right, cancellationToken: cancellation))
            .WithTrackingName("ParseStub");

        IncrementalValuesProvider<GlassFile> glassFiles = context.AdditionalTextsProvider
            .Where(GlassFile.IsTable)
            .Select(GlassFile.Read)
            .WithTrackingName("ReadGlass");

        IncrementalValueProvider<PanelScope> scope = context.CompilationProvider
            .Combine(stubs.Collect())
            .Select(static (input, _) => input.Left.AddSyntaxTrees(input.Right))
            .Combine(chips.Combine(glassFiles.Collect()))
            .Select(static (input, _) => new PanelScope(input.Left, input.Right.Left, input.Right.Right, ChipPipeline.ReadCompiled));

        IncrementalValuesProvider<PanelOutcome> outcomes = context.SyntaxProvider
            .ForAttributeWithMetadataName($"ChipSdk.{SdkAttributes.Panel}", static (node, _) => node is TypeDeclarationSyntax, FindPanel)
            .Combine(scope.Select(static (scope, _) => new PanelReader(scope)))
            .Select(static (input, cancellation) => input.Left is null ? null : input.Right.Read(input.Left, cancellation))
            .Where(static request => request is not null)
            .WithTrackingName("ReadPanel")
            .Select(static (request, cancellation) => Compile(request!, cancellation))
            .WithTrackingName("LayOutPanel");

        IncrementalValuesProvider<(string Name, string Text)> files = outcomes
            .Select(static (outcome, _) => outcome.Panel)
            .Where(static panel => panel is not null)
            .Select(static (panel, _) => (CodeWriter.FileNameOf(panel!.Type), PanelEmitter.Emit(panel)))
            .WithTrackingName("EmitPanel");
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Name, file.Text));
        context.RegisterSourceOutput(
            outcomes.Select(static (outcome, _) => outcome.StandIn).Where(static standIn => standIn is not null),
            static (output, standIn) => output.AddSource($"StandIn.{CodeWriter.FileNameOf(standIn!.Type)}", PanelStandInEmitter.Emit(standIn)));

        context.RegisterSourceOutput(
            outcomes.Where(static outcome => outcome.Problems.Count > 0).Combine(scope),
            static (output, input) => Report(output, input.Left, input.Right));
    }

    /// <summary>Returns the class's name once, even if two of its parts have the attribute, which the compiler reports.</summary>
    private static string? FindPanel(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)target.TargetSymbol;
        SyntaxNode? first = SdkAttributes.Find(type, SdkAttributes.Panel)?.ApplicationSyntaxReference?.GetSyntax(cancellation);
        return first?.FirstAncestorOrSelf<TypeDeclarationSyntax>() == target.TargetNode ? TypeNames.MetadataNameOf(type) : null;
    }

    private static PanelOutcome Compile(PanelRequest request, CancellationToken cancellation)
    {
        if (!request.Panel.IsReadable)
        {
            return Refuse(request, request.Panel.Problems);
        }

        var problems = new PanelProblems();
        NoPanelContainsItself.Check(request, problems);
        InnerClockingIsKept.Check(request, problems);

        var catalog = new TileCatalog(request, TileSettings.Resolve);
        catalog.FlattenInnerPanels(cancellation);
        FlatPanel? flat = problems.HasFailed ? null : PanelFlattener.Flatten(request.Panel, catalog, problems);

        PanelModel? panel = flat is null ? null : PanelPlanner.Plan(request, flat, problems);
        return problems.HasFailed
            ? Refuse(request, [.. problems.Found])
            : new PanelOutcome(request.MetadataName, panel, StandIn: null, [.. problems.Found]);
    }

    private static PanelOutcome Refuse(PanelRequest request, EquatableArray<PanelProblem> problems)
    {
        StandInModel? standIn = request.AllowsStandIn ? new StandInModel(request.Type, [.. LikelyIndicators.Of(request)], request.Members) : null;
        return new PanelOutcome(request.MetadataName, Panel: null, standIn, problems);
    }

    private static void Report(SourceProductionContext output, PanelOutcome outcome, PanelScope scope)
    {
        INamedTypeSymbol panel = scope.FindType(outcome.MetadataName)!;
        foreach (PanelProblem problem in outcome.Problems)
        {
            output.ReportDiagnostic(problem.Message.ToDiagnostic(problem.Rule, PanelLocator.Locate(panel, problem.Place)));
        }
    }

    /// <summary>A panel that is ready to emit or the class that stands in for it, and what there is to report.</summary>
    private sealed record PanelOutcome(string MetadataName, PanelModel? Panel, StandInModel? StandIn, EquatableArray<PanelProblem> Problems);
}
