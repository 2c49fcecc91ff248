using System.Collections.Immutable;
using ChipSdk.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ChipSdk.Generator.Analyzers;

/// <summary>Reports layout attributes on a class without <c>[Panel]</c>, which the generator never looks at.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StrayLayoutAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(PanelRules.PanelMissing);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        AttributeData? stray = context.Symbol.GetAttributes().FirstOrDefault(SdkAttributes.IsLayoutPart);
        if (stray?.ApplicationSyntaxReference is SyntaxReference syntax && !SdkAttributes.IsPanel(context.Symbol))
        {
            string message = $"{context.Symbol.Name} has no [Panel], so no driver is generated for it. Add [Panel(width, height)].";
            context.ReportDiagnostic(Diagnostic.Create(PanelRules.PanelMissing, syntax.GetSyntax(context.CancellationToken).GetLocation(), message));
        }
    }
}
