using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using ChipSdk.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Tool.Loading;

/// <summary>Builds definitions and panels in memory with the real generator, as a project that references ChipSdk would.</summary>
internal static class Compiler
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions s_language = new(LanguageVersion.Preview);
    private static readonly MetadataReference[] s_references = FindReferences();

    /// <exception cref="CompilerException">A file has errors.</exception>
    public static Assembly Build(IReadOnlyList<SourceFile> files)
    {
        SourceFile[] definitions = [.. files.Where(file => file.IsDefinition)];
        ProjectSettings? settings = definitions.Length == 0 ? null : new ProjectSettings(definitions[0].Path);
        GeneratorDriver driver = CSharpGeneratorDriver.Create([new ChipSdkGenerator().AsSourceGenerator()], definitions, s_language, settings);
        driver.RunGeneratorsAndUpdateCompilation(CreateProject(files), out Compilation project, out ImmutableArray<Diagnostic> diagnostics);

        // The compiler's errors would only repeat that a refused class is missing.
        ThrowIfAny(diagnostics);

        using var image = new MemoryStream();
        ThrowIfAny(project.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        image.Position = 0;
        return new AssemblyLoadContext(name: null).LoadFromStream(image);
    }

    private static CSharpCompilation CreateProject(IReadOnlyList<SourceFile> files)
    {
        List<SyntaxTree> trees = [CSharpSyntaxTree.ParseText(ImplicitUsings, s_language)];
        trees.AddRange(files.Where(file => !file.IsDefinition).Select(file => CSharpSyntaxTree.ParseText(file.GetText(), s_language, file.Path)));

        // A panel is often declared below the statements of a Program.cs. They are compiled, but never run.
        bool isProgram = trees.Exists(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary);
        return CSharpCompilation.Create("Declarations", trees, s_references, options);
    }

    private static void ThrowIfAny(IEnumerable<Diagnostic> diagnostics)
    {
        Diagnostic[] inOrder = [.. diagnostics.OrderBy(diagnostic => (diagnostic.Location.GetLineSpan().Path, diagnostic.Location.SourceSpan))];
        if (inOrder.Length > 0)
        {
            throw new CompilerException(inOrder);
        }
    }

    private static MetadataReference[] FindReferences()
    {
        string[] wanted = ["System.", "netstandard.", "ChipSdk.dll", "ChipSdk.Runtime.dll", "ChipSdk.Simulation.dll"];
        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return
        [
            .. loadable
                .Where(path => wanted.Any(start => Path.GetFileName(path).StartsWith(start, StringComparison.Ordinal)))
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
    }
}
