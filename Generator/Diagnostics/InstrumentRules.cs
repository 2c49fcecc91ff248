using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Mistakes in glass tables, bars and keys, and in using a panel that has only those.</summary>
internal static class InstrumentRules
{
    public static readonly DiagnosticDescriptor TableMissing =
        new("CHIP150", "A glass table cannot be found", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadTable =
        new("CHIP151", "A glass table cannot be read", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadCell =
        new("CHIP152", "A cell of a glass table is wrong or ambiguous", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadGlassOption =
        new("CHIP153", "An argument of [Glass] does not fit its table", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadKey =
        new("CHIP154", "A key is not on its chip, or has two names", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnequalBars =
        new("CHIP155", "The parts of a bar do not match", Rule.Message, Rule.Category, Rule.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor EmptyFrame =
        new("CHIP156", "A panel with no matrix has nothing to draw on", Rule.Message, Rule.Category, Rule.Warning, isEnabledByDefault: true);
}
