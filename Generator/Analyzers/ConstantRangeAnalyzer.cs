using System.Collections.Immutable;
using ChipSdk.Generator.Reading;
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
        context.RegisterOperationAction(AnalyzeArgument, OperationKind.Argument);
        context.RegisterOperationAction(AnalyzeAssignment, OperationKind.SimpleAssignment);
    }

    private static void AnalyzeArgument(OperationAnalysisContext context)
    {
        if (context.Operation is IArgumentOperation { ArgumentKind: ArgumentKind.Explicit, Parameter: IParameterSymbol parameter } argument)
        {
            Check(context, parameter, argument.Value);
        }
    }

    private static void AnalyzeAssignment(OperationAnalysisContext context)
    {
        if (context.Operation is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment)
        {
            Check(context, target.Property, assignment.Value);
        }
    }

    private static void Check(OperationAnalysisContext context, ISymbol target, IOperation value)
    {
        // A constant stops being one where it is converted to int?.
        if (value is IConversionOperation { IsImplicit: true, ConstantValue.HasValue: false, OperatorMethod: null } conversion)
        {
            value = conversion.Operand;
        }

        if (value is IConditionalOperation { WhenFalse: IOperation whenFalse, ConstantValue.HasValue: false } choice)
        {
            Check(context, target, choice.WhenTrue);
            Check(context, target, whenFalse);
        }
        else if (value.ConstantValue.Value is int constant && WhatIsAllowed(target, constant) is string allowed)
        {
            string subject = target is IParameterSymbol ? $"{target.ContainingSymbol.Name}'s {target.Name}" : target.Name;
            string given = value.Type?.TypeKind == TypeKind.Enum ? value.Syntax.ToString() : CSharpText.Number(constant);
            string message = $"{subject} cannot be {given}. Use {allowed}.";
            context.ReportDiagnostic(Diagnostic.Create(PanelRules.ConstantOutOfRange, value.Syntax.GetLocation(), message));
        }
    }

    /// <summary>Returns null if the constant is among the allowed values.</summary>
    private static string? WhatIsAllowed(ISymbol target, int constant)
    {
        if (SdkAttributes.Find(target, "ValidRangeAttribute")?.ConstructorArguments is [{ Value: int from }, { Value: int to }])
        {
            return constant >= from && constant <= to ? null : $"a value from {CSharpText.Number(from)} to {CSharpText.Number(to)}";
        }

        if (SdkAttributes.Find(target, "ValidValuesAttribute")?.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false } list])
        {
            IEnumerable<string> names = list.Values.Select(allowed => allowed.ToCSharpString().Replace("ChipSdk.", ""));
            return list.Values.Any(allowed => Equals(allowed.Value, constant)) ? null : string.Join(" or ", names);
        }

        return null;
    }
}
