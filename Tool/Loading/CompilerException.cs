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

    /// <summary>Writes the diagnostics as a build would.</summary>
    public void WriteTo(TextWriter writer)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            string text = CSharpDiagnosticFormatter.Instance.Format(diagnostic, CultureInfo.InvariantCulture);
            Array.ForEach(text.Split('\n'), writer.WriteSafeLine);
        }
    }
}
