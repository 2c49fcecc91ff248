using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Tests;

/// <summary>Builds a user's project from one source, in which « and » mark where an error belongs.</summary>
internal static class PanelProject
{
    public const string Usings = "using ChipSdk;\nusing ChipSdk.Boards;\nusing ChipSdk.Chips;\n";

    public static GeneratorRun Build(string source, params string[] definitions) => Build(source, [], definitions);

    public static GeneratorRun Build(string source, MetadataReference[] libraries, params string[] definitions) => GeneratorRun.Of(
        [Usings + source.Replace("«", "").Replace("»", "")],
        definitions.Select((text, index) => ($"Chip{index}.chip.json", text)),
        libraries);

    /// <summary>Fails unless the source gives this one error, at the marks, and no class for the panel called Sign.</summary>
    public static void AssertError(string id, string marked, string message, params string[] definitions) =>
        AssertError(Build(marked, definitions), id, marked, message);

    public static void AssertError(GeneratorRun run, string id, string marked, string message)
    {
        AssertIs(Assert.Single(run.Diagnostics), id, marked, message);
        Assert.DoesNotContain("Sign", run.GeneratedClasses());
    }

    public static void AssertIs(Diagnostic diagnostic, string id, string marked, string message)
    {
        string source = Usings + marked;
        var expected = TextSpan.FromBounds(source.IndexOf('«'), source.IndexOf('»') - 1);

        Assert.Equal((id, DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity));
        Assert.Equal(("Source0.cs", expected), (diagnostic.Location.GetLineSpan().Path, diagnostic.Location.SourceSpan));
        Assert.Contains(message, diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    /// <summary>Leaves out the stand-ins for refused panels.</summary>
    public static string[] GeneratedClasses(this GeneratorRun run) =>
        [.. run.Result.GeneratedSources.Select(source => source.HintName.Split('.')[0]).Where(name => name != "StandIn").Order(StringComparer.Ordinal)];

    /// <summary>A panel's <c>Pack</c> or <c>Unpack</c>.</summary>
    public static Action<ReadOnlySpan<byte>, Span<byte>> MoverOf(this Assembly project, string panel, string method) =>
        project.GetType(panel, throwOnError: true)!.GetMethod(method)!.CreateDelegate<Action<ReadOnlySpan<byte>, Span<byte>>>();

    public static PanelDescription DescriptionOf(this Assembly project, string panel) =>
        (PanelDescription)project.GetType(panel, throwOnError: true)!.GetProperty("Description")!.GetValue(null)!;
}
