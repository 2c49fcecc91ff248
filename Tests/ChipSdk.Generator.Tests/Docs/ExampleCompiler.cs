using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace ChipSdk.Generator.Tests.Docs;

/// <summary>Compiles an example of the manual as a program of its own, with the generator, the analyzers and all the libraries.</summary>
internal static class ExampleCompiler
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

    /// <summary>Returns null if the example compiles, or gives the error that it says it does; otherwise what happened.</summary>
    public static async Task<string?> FindSurpriseAsync(DocExample example)
    {
        GeneratorRun run = Generate(example);

        bool hasStatements = run.Output.SyntaxTrees.First().GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        OutputKind kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        Compilation program = run.Output.WithOptions(run.Output.Options.WithOutputKind(kind));
        Diagnostic[] all = [.. run.Diagnostics, .. await program.WithAnalyzers(s_analyzers).GetAllDiagnosticsAsync()];
        Diagnostic[] errors = [.. all.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];

        if (example.Error is null)
        {
            return errors.Length == 0 ? null : string.Join('\n', errors.Select(error => error.ToString()));
        }

        return errors.Any(error => error.Id == example.Error) ? null : $"There is no error {example.Error}.";
    }

    /// <summary>Runs the example's statements in this process.</summary>
    public static void Run(DocExample example)
    {
        Compilation library = Generate(example).Output;
        using var image = new MemoryStream();
        EmitResult result = library.WithOptions(library.Options.WithOutputKind(OutputKind.ConsoleApplication)).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));

        string[] arguments = [];
        Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [arguments]);
    }

    private static GeneratorRun Generate(DocExample example) =>
        GeneratorRun.Of([example.Program, example.ShowsItsUsings ? ImplicitUsings : Usings], example.Definitions, s_libraries);

    private static MetadataReference[] FindLibraries(params string[] nameStarts)
    {
        IEnumerable<string> paths = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => nameStarts.Any(start => Path.GetFileName(path).StartsWith(start, StringComparison.Ordinal)));
        return [.. paths.Select(path => MetadataReference.CreateFromFile(path))];
    }
}
