using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>
/// Makes a rule, which has a heading in docs/reference/diagnostics.md. Roslyn's release tracking looks for exactly these names.
/// </summary>
internal static class DiagnosticDescriptorHelper
{
    /// <summary>The whole message is the one argument, since most rules have several causes and each has its own fix.</summary>
    public static DiagnosticDescriptor Create(
        string id, string title, DiagnosticSeverity defaultSeverity = DiagnosticSeverity.Error, string category = "ChipSdk") =>
        new(id, title, "{0}", category, defaultSeverity, isEnabledByDefault: true);
}
