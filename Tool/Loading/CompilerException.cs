using System.Globalization;
using ChipSdk.Tool.Terminal;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Tool.Loading;

/// <summary>The generator or the compiler refused a file.</summary>
internal sealed class CompilerException(IReadOnlyList<Diagnostic> diagnostics)
    : Exception(diagnostics[0].GetMessage(CultureInfo.InvariantCulture).Split('\n')[0])
{
    /// <summary>The file in which the first diagnostic lies.</summary>
    public string FirstPath => diagnostics[0].Location.GetLineSpan().Path;

    /// <summary>The diagnostics, as a build would print them.</summary>
    public string[] Lines =>
        [.. diagnostics.SelectMany(diagnostic => CSharpDiagnosticFormatter.Instance.Format(diagnostic, CultureInfo.InvariantCulture).Split('\n'))];

    public void WriteTo(TextWriter writer) => Array.ForEach(Lines, writer.WriteSafeLine);
}
