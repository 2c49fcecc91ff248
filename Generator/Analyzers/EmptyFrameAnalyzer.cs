using System.Collections.Immutable;
using ChipSdk.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ChipSdk.Generator.Analyzers;

/// <summary>Warns of the use of the <c>Frame</c> of a panel with no matrix, where drawing does nothing.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EmptyFrameAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(InstrumentRules.EmptyFrame);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.PropertyReference);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var use = (IPropertyReferenceOperation)context.Operation;
        if (use.Property.Name != "Frame" || SdkAttributes.Find(use.Property.ContainingType, SdkAttributes.Panel) is not AttributeData panel)
        {
            return;
        }

        bool hasMatrix = panel.ConstructorArguments.Any(size => size.Value is not 0);
        bool asksItsSize = use.Parent is IPropertyReferenceOperation { Property.Name: "Width" or "Height" } or INameOfOperation;
        if (hasMatrix || asksItsSize)
        {
            return;
        }

        INamedTypeSymbol type = use.Property.ContainingType;
        IPropertySymbol? digits = type.GetMembers().OfType<IPropertySymbol>().FirstOrDefault(property => property.Type.Name == "SegmentDisplay");
        string fix = digits is null
            ? "Set the properties that its attributes name."
            : $"Show numbers and text with {digits.Name}.Show, and scroll them with a DigitMarquee.";
        string message = $"{type.Name} has no matrix, so its Frame is empty, and drawing on it shows nothing. {fix}";
        context.ReportDiagnostic(Diagnostic.Create(InstrumentRules.EmptyFrame, use.Syntax.GetLocation(), message));
    }
}
