using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Tests;

/// <summary>Text in which « and » stand around what a diagnostic should underline.</summary>
internal sealed class Marked(string marked)
{
    public string Text { get; } = marked.Replace("«", "").Replace("»", "");

    /// <summary>Fails unless the run has just one diagnostic: this error, at the marks' lines and columns.</summary>
    public void AssertError(GeneratorRun run, string path, string id, string message)
    {
        Diagnostic error = Assert.Single(run.Diagnostics);
        Assert.Contains(message, error.GetMessage(null));
        Assert.Equal((id, DiagnosticSeverity.Error), (error.Id, error.Severity));

        var span = TextSpan.FromBounds(marked.IndexOf('«'), marked.IndexOf('»') - 1);
        Assert.Equal(new FileLinePositionSpan(path, SourceText.From(Text).Lines.GetLinePositionSpan(span)), error.Location.GetLineSpan());
    }
}
