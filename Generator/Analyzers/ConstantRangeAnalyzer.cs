using System.Collections.Immutable;
using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Emitting;
using ChipSdk.Generator.Reading.Panels;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ChipSdk.Generator.Analyzers;

/// <summary>Reports a constant that would throw at run time, where it is passed to a command or assigned to a setting.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ConstantRangeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(PanelRules.ConstantOutOfRange);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.Argument, OperationKind.SimpleAssignment);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        (ISymbol? target, IOperation? value) = context.Operation switch
        {
            IArgumentOperation { ArgumentKind: ArgumentKind.Explicit } argument => (argument.Parameter, argument.Value),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation reference } assignment => ((ISymbol?)reference.Property, assignment.Value),
            _ => (null, (IOperation?)null),
        };
        if (target is null || value?.ConstantValue.Value is not int constant || WhatIsAllowed(target, constant) is not string allowed)
        {
            return;
        }

        string subject = target is IParameterSymbol ? $"{target.ContainingSymbol.Name}'s {target.Name}" : target.Name;
        string given = value.Type?.TypeKind == TypeKind.Enum ? value.Syntax.ToString() : CSharpText.Number(constant);
        context.ReportDiagnostic(Diagnostic.Create(PanelRules.ConstantOutOfRange, value.Syntax.GetLocation(), $"{subject} cannot be {given}. Use {allowed}."));
    }

    /// <summary>Returns null if the constant is among the allowed values.</summary>
    private static string? WhatIsAllowed(ISymbol target, int constant)
    {
        if (LayoutAttributes.Find(target, "ValidRangeAttribute")?.ConstructorArguments is [{ Value: int from }, { Value: int to }])
        {
            return constant >= from && constant <= to ? null : $"a value from {CSharpText.Number(from)} to {CSharpText.Number(to)}";
        }

        if (LayoutAttributes.Find(target, "ValidValuesAttribute")?.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false } list])
        {
            IEnumerable<string> names = list.Values.Select(allowed => allowed.ToCSharpString().Replace("ChipSdk.", ""));
            return list.Values.Any(allowed => Equals(allowed.Value, constant)) ? null : string.Join(" or ", names);
        }

        return null;
    }
}
