using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Generator.Tests;

public class TransportStandsAloneTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks; global using ChipSdk.CompilerServices;";

    /// <summary>The transport, and what lies under it: the Linux GPIO driver, the argument checks and the quoting of text.</summary>
    private static readonly string[] s_bottomLayer = ["Transport/", "Linux/", "Input/Argument.cs", "Input/Excerpt.cs"];

    [Fact]
    public void TheTransportCompilesWithoutTheRestOfTheRuntime() => Assert.Empty(MissingNames());

    [Fact]
    public void AUseOfAChipInTheTransportWouldBeSeen() =>
        Assert.Contains("ChipLink", Assert.Single(MissingNames("namespace ChipSdk; class Stray { ChipLink link; }")), StringComparison.Ordinal);

    private static IEnumerable<string> MissingNames(string moreSource = "")
    {
        string runtime = Repository.PathOf("Runtime/ChipSdk.Runtime");
        IEnumerable<string> sources = Directory.EnumerateFiles(runtime, "*.cs", SearchOption.AllDirectories)
            .Where(path => s_bottomLayer.Any(Path.GetRelativePath(runtime, path).Replace('\\', '/').StartsWith))
            .Select(File.ReadAllText);
        IEnumerable<MetadataReference> platform = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));

        var language = new CSharpParseOptions(LanguageVersion.Preview);
        IEnumerable<SyntaxTree> trees = sources.Append(ImplicitUsings).Append(moreSource).Select(text => CSharpSyntaxTree.ParseText(text, language));

        // Only unknown names count, since the bodies of native imports are generated.
        return CSharpCompilation.Create("Transport", trees, platform).GetDiagnostics()
            .Where(diagnostic => diagnostic.Id is "CS0103" or "CS0234" or "CS0246" or "CS1061")
            .Select(diagnostic => diagnostic.ToString());
    }
}
