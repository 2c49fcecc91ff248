using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Diagnostics.DiagnosticDescriptorHelper;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>Mistakes in glass tables, bars and keys, and in using a panel that has only those.</summary>
internal static class InstrumentRules
{
    public static readonly DiagnosticDescriptor TableMissing = Create("CHIP150", "A glass table cannot be found");
    public static readonly DiagnosticDescriptor BadTable = Create("CHIP151", "A glass table cannot be read");
    public static readonly DiagnosticDescriptor BadCell = Create("CHIP152", "A cell of a glass table is wrong or ambiguous");
    public static readonly DiagnosticDescriptor BadGlassOption = Create("CHIP153", "An argument of [Glass] does not fit its table");
    public static readonly DiagnosticDescriptor BadKey = Create("CHIP154", "A key is not on its chip, or has two names");
    public static readonly DiagnosticDescriptor UnequalBars = Create("CHIP155", "The parts of a bar do not match");
    public static readonly DiagnosticDescriptor EmptyFrame =
        Create("CHIP156", "A panel with no matrix has nothing to draw on", DiagnosticSeverity.Warning);
}
