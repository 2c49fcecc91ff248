using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>What every diagnostic has in common. Each has a heading in docs/diagnostics.md.</summary>
internal static class Rule
{
    public const string Category = "ChipSdk";

    /// <summary>The whole message is the one argument, since most rules have several causes and each has its own fix.</summary>
    public const string Message = "{0}";

    public const DiagnosticSeverity Error = DiagnosticSeverity.Error;

    /// <summary>For what is most likely a mistake, but may be meant.</summary>
    public const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;
}
