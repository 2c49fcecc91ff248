using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Tests;

/// <summary>One run of the generator over a small project that references ChipSdk. Its sources are Source0.cs, Source1.cs and so on.</summary>
internal sealed class GeneratorRun
{
    private static readonly CSharpParseOptions s_parseOptions = new(LanguageVersion.Preview, DocumentationMode.Diagnose);
    private static readonly MetadataReference[] s_references = FindReferences();
    private static int s_assemblies;

    private readonly CSharpCompilation _input;
    private readonly ImmutableArray<AdditionalText> _files;

    private GeneratorRun(GeneratorDriver driver, CSharpCompilation input, ImmutableArray<AdditionalText> files)
    {
        _input = input;
        _files = files;
        Driver = driver.RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> diagnostics);
        Output = output;
        Diagnostics = [.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
        Notes = [.. diagnostics.Except(Diagnostics)];
        Assert.True(Result.Exception is null, $"The generator threw {Result.Exception}");
    }

    /// <summary>The driver after the run, which Verify can take a snapshot of.</summary>
    public GeneratorDriver Driver { get; }

    /// <summary>The project with the generated files added.</summary>
    public Compilation Output { get; }

    /// <summary>The generator's errors.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>Its warnings and infos, which stop no build.</summary>
    public ImmutableArray<Diagnostic> Notes { get; }

    /// <summary>The compiler's errors, and its warnings about generated files, at the highest level with XML docs required.</summary>
    public IEnumerable<Diagnostic> CompileDiagnostics => Output.GetDiagnostics().Where(diagnostic =>
        diagnostic.Severity == DiagnosticSeverity.Error
        || (diagnostic.Severity == DiagnosticSeverity.Warning && !_input.SyntaxTrees.Contains(diagnostic.Location.SourceTree!)));

    /// <summary>All generated files, one after another.</summary>
    public string GeneratedText => string.Concat(Result.GeneratedSources.Select(source => source.SourceText.ToString()));

    public GeneratorRunResult Result => Driver.GetRunResult().Results[0];

    public static GeneratorRun OfSources(params string[] sources) => Of(sources);

    public static GeneratorRun Of(
        IEnumerable<string>? sources = null,
        IEnumerable<(string Path, string Text)>? definitions = null,
        IEnumerable<MetadataReference>? references = null,
        string rootNamespace = "Demo",
        LanguageVersion language = LanguageVersion.Preview,
        bool tracksSteps = true)
    {
        CSharpParseOptions parseOptions = s_parseOptions.WithLanguageVersion(language);
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable);
        IEnumerable<SyntaxTree> trees = (sources ?? []).Select((text, index) => Parse(text, index, parseOptions));
        var input = CSharpCompilation.Create($"Project{Interlocked.Increment(ref s_assemblies)}", trees, [.. s_references, .. references ?? []], options);
        ImmutableArray<AdditionalText> files = [.. (definitions ?? []).Select(file => new DefinitionFile(file.Path, file.Text))];
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new ChipSdkGenerator().AsSourceGenerator()],
            files,
            parseOptions,
            new BuildProperties(rootNamespace),
            new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: tracksSteps));
        return new GeneratorRun(driver, input, files);
    }

    /// <summary>Runs again, as an editor would, after one source has been changed or added at the end.</summary>
    public GeneratorRun EditSource(int index, string text)
    {
        SyntaxTree tree = Parse(text, index, s_parseOptions);
        CSharpCompilation input = index < _input.SyntaxTrees.Length ? _input.ReplaceSyntaxTree(_input.SyntaxTrees[index], tree) : _input.AddSyntaxTrees(tree);
        return new GeneratorRun(Driver, input, _files);
    }

    /// <summary>Runs again after one definition has been changed.</summary>
    public GeneratorRun EditDefinition(string path, string text)
    {
        AdditionalText old = _files.Single(file => file.Path == path);
        var edited = new DefinitionFile(path, text);
        return new GeneratorRun(Driver.ReplaceAdditionalText(old, edited), _input, _files.Replace(old, edited));
    }

    /// <summary>For each output of a named step, whether it ran. Only <c>Cached</c> means that it did not.</summary>
    public IncrementalStepRunReason[] Steps(string trackingName) =>
        [.. Result.TrackedSteps[trackingName].SelectMany(step => step.Outputs).Select(output => output.Reason)];

    /// <summary>The generated file for the class called <paramref name="typeName"/>.</summary>
    public string TextOf(string typeName) =>
        Result.GeneratedSources.Single(source => source.HintName.StartsWith(typeName + ".", StringComparison.Ordinal)).SourceText.ToString();

    /// <summary>The text that a diagnostic underlines.</summary>
    public string TextAt(Diagnostic diagnostic)
    {
        string path = diagnostic.Location.GetLineSpan().Path;
        SourceText text = _files.FirstOrDefault(file => file.Path == path)?.GetText() ?? _input.SyntaxTrees.Single(tree => tree.FilePath == path).GetText();
        return text.ToString(text.Lines.GetTextSpan(diagnostic.Location.GetLineSpan().Span));
    }

    /// <summary>Fails if the generator finds an error, or the compiler has anything to say.</summary>
    public GeneratorRun AssertClean()
    {
        Diagnostic[] all = [.. Diagnostics, .. CompileDiagnostics];
        Assert.True(all.Length == 0, string.Join("\n", all.Select(diagnostic => diagnostic.ToString())));
        return this;
    }

    /// <summary>The compiled project, for another run to reference.</summary>
    public MetadataReference ToReference() => MetadataReference.CreateFromImage(Compile());

    /// <summary>Compiles and loads the project, together with the libraries that it references.</summary>
    public Assembly Load(params GeneratorRun[] libraries)
    {
        var context = new AssemblyLoadContext(Output.AssemblyName);
        foreach (GeneratorRun library in libraries)
        {
            context.LoadFromStream(new MemoryStream(library.Compile()));
        }

        return context.LoadFromStream(new MemoryStream(Compile()));
    }

    private static SyntaxTree Parse(string text, int index, CSharpParseOptions options) => CSharpSyntaxTree.ParseText(text, options, $"Source{index}.cs", Encoding.UTF8);

    private static MetadataReference[] FindReferences()
    {
        string[] wanted = ["System.", "netstandard.", "ChipSdk.dll", "ChipSdk.Runtime.dll", "ChipSdk.Simulation.dll"];
        IEnumerable<string> paths = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => wanted.Any(start => Path.GetFileName(path).StartsWith(start, StringComparison.Ordinal)));
        return [.. paths.Select(path => MetadataReference.CreateFromFile(path))];
    }

    private byte[] Compile()
    {
        Assert.Empty(Diagnostics);
        using var image = new MemoryStream();
        EmitResult result = Output.Emit(image);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
        return image.ToArray();
    }

    private sealed class DefinitionFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class BuildProperties(string rootNamespace) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(rootNamespace);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options(string rootNamespace) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == "build_property.RootNamespace" ? rootNamespace : null;
            return value is not null;
        }
    }
}
