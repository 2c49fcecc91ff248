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

    private static readonly MetadataReference[] s_references = FindReferences();

    /// <exception cref="CompilerException">A declaration has errors.</exception>
    public static Assembly Build(IReadOnlyList<SourceFile> files)
    {
        SourceFile[] texts = [.. files.Where(file => !file.IsCode)];
        SyntaxTree[] code = [.. files.Where(file => file.IsCode).Select(file => file.Root.SyntaxTree)];
        ProjectSettings? settings = Array.Find(texts, text => text.IsDefinition) is SourceFile first
            ? new ProjectSettings(new Project(first.Path).RootNamespace)
            : null;
        GeneratorDriver driver =
            CSharpGeneratorDriver.Create([new ChipSdkGenerator().AsSourceGenerator()], texts, Declarations.Language, settings);
        driver = driver.RunGeneratorsAndUpdateCompilation(
            Compile([Parse(ImplicitUsings), .. code]), out Compilation project, out ImmutableArray<Diagnostic> diagnostics);

        // The compiler's errors would only repeat that a refused class is missing.
        ThrowIfAny(diagnostics.Where(IsError));
        ThrowIfAny(code.SelectMany(tree => ErrorsInAttributes(project.GetSemanticModel(tree))));

        // The user's own code is neither built nor run, so it may use any package, and need not be finished.
        IEnumerable<SyntaxTree> outlines = code.Select(tree => Parse(Declarations.OutlineOf(tree.GetRoot())));
        using var image = new MemoryStream();
        ThrowIfAny(Compile([.. outlines, .. driver.GetRunResult().GeneratedTrees]).Emit(image).Diagnostics.Where(IsError));
        image.Position = 0;
        return new AssemblyLoadContext(name: null).LoadFromStream(image);
    }

    /// <summary>Builds a panel that the tool has declared for itself, from the user's files. An error begins with the lead.</summary>
    public static PanelDescription BuildOwnPanel(string name, string source, IEnumerable<SourceFile> files, string errorLead = "")
    {
        var own = new SourceFile($"{name}.cs", source);
        try
        {
            return GeneratedTypes.PanelOf(GeneratedTypes.PanelsIn(Build([own, .. files])).First(panel => panel.FullName == name));
        }
        catch (CompilerException error) when (error.FirstPath == own.Path)
        {
            // The user never sees that source, so a line and column in it would mislead.
            throw new ToolException(errorLead + error.Message);
        }
    }

    private static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, Declarations.Language);

    private static CSharpCompilation Compile(SyntaxTree[] trees) =>
        CSharpCompilation.Create("Declarations", trees, s_references, new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    // A slip in the syntax just outside an attribute, such as a missing bracket, may hide the attributes after it.
    private static IEnumerable<Diagnostic> ErrorsInAttributes(SemanticModel model) => Declarations.AttributesIn(model.SyntaxTree.GetRoot())
        .SelectMany(attribute => model.GetDeclarationDiagnostics(attribute.Span).Concat(attribute.Parent!.GetDiagnostics()))
        .Where(IsError)
        .Distinct();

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
        string[] wanted = ["System.", "netstandard.", "ChipSdk.dll", "ChipSdk.Runtime.dll"];
        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return
        [
            .. loadable
                .Where(path => wanted.Any(start => Path.GetFileName(path).StartsWith(start, StringComparison.Ordinal)))
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
    }
}
