using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ChipSdk.Generator.Tests.Docs;

public partial class ManualTests
{
    /// <summary>What a new console, web or test project has without a line of its own.</summary>
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Builder;
        global using Xunit;

        """;

    /// <summary>What getting started tells the reader to add to an example.</summary>
    private const string Usings = ImplicitUsings + """
        global using System.Device.Gpio;
        global using System.Device.I2c;
        global using System.Device.Spi;
        global using ChipSdk;
        global using ChipSdk.Boards;
        global using ChipSdk.Chips;
        global using ChipSdk.Signs;
        global using ChipSdk.Simulation;
        global using Demo;

        namespace Demo { }
        """;

    private static readonly MetadataReference[] s_libraries =
        FindLibraries("xunit.assert.", "xunit.core.", "ChipSdk.Signs.", "ChipSdk.Hosting.", "ChipSdk.Web.", "ChipSdk.Mqtt.",
            "Microsoft.Extensions.", "Microsoft.AspNetCore.");

    private static readonly ImmutableArray<DiagnosticAnalyzer> s_analyzers =
    [
        .. typeof(ChipSdkGenerator).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    public static TheoryData<string> Pages => [.. FindPages()];

    public static TheoryData<string, int> Examples
    {
        get
        {
            var examples = new TheoryData<string, int>();
            foreach (string page in FindPages())
            {
                foreach (DocExample example in DocExample.AllIn(page))
                {
                    examples.Add(page, example.Line);
                }
            }

            return examples;
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task AnExampleCompilesOrGivesTheErrorThatItShows(string page, int line)
    {
        DocExample example = DocExample.AllIn(page).Single(candidate => candidate.Line == line);
        GeneratorRun run = GeneratorRun.Of([example.Program, example.ShowsItsUsings ? ImplicitUsings : Usings], example.Definitions, s_libraries);

        bool hasStatements = run.Output.SyntaxTrees.First().GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        OutputKind kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        Compilation program = run.Output.WithOptions(run.Output.Options.WithOutputKind(kind));
        Diagnostic[] all = [.. run.Diagnostics, .. await program.WithAnalyzers(s_analyzers).GetAllDiagnosticsAsync()];
        Diagnostic[] errors = [.. all.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];

        if (example.Error is null)
        {
            Assert.True(errors.Length == 0, string.Join('\n', errors.Select(error => error.ToString())));
        }
        else
        {
            Assert.Contains(example.Error, errors.Select(error => error.Id));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFileAndAHeading(string page)
    {
        string path = Repository.PathOf(page);
        Assert.All(LocalLink().Matches(File.ReadAllText(path)), link =>
        {
            string target = link.Groups["file"].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, link.Groups["file"].Value);
            Assert.True(Path.Exists(target), $"{link.Value} leads nowhere.");
            if (link.Groups["heading"].Success)
            {
                Assert.Contains(link.Groups["heading"].Value, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf));
            }
        });
    }

    private static string[] FindPages()
    {
        string[] manual = Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories);
        IEnumerable<string> packages = Directory.GetDirectories(Repository.PathOf("Runtime")).Select(folder => Path.Combine(folder, "README.md"));
        IEnumerable<string> pages = manual.Concat(packages).Select(path => Path.GetRelativePath(Repository.Root, path));
        return [.. pages.Order(), "README.md", "CHANGELOG.md", "Definitions/README.md"];
    }

    private static MetadataReference[] FindLibraries(params string[] nameStarts)
    {
        IEnumerable<string> paths = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => nameStarts.Any(start => Path.GetFileName(path).StartsWith(start, StringComparison.Ordinal)));
        return [.. paths.Select(path => MetadataReference.CreateFromFile(path))];
    }

    private static string AnchorOf(string heading)
    {
        IEnumerable<char> kept = heading.TrimStart('#', ' ').Where(character => char.IsLetterOrDigit(character) || character is ' ' or '-');
        return string.Concat(kept).Replace(' ', '-').ToLowerInvariant();
    }

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<heading>[\w-]+))?\)")]
    private static partial Regex LocalLink();
}
