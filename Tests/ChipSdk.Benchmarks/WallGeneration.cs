using System.Reflection;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Benchmarks;

/// <summary>A run of the generator, with nothing cached, over a wall that has an attribute for each turned tile.</summary>
public class WallGeneration
{
    private static readonly MetadataReference[] s_references =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    // Loaded as the compiler loads it, since its stand-ins for newer framework types clash with the real ones.
    private readonly IIncrementalGenerator _generator = (IIncrementalGenerator)Assembly
        .LoadFrom(Path.Combine(AppContext.BaseDirectory, "ChipSdk.Generator.dll"))
        .CreateInstance("ChipSdk.Generator.ChipSdkGenerator")!;

    [Benchmark(Baseline = true)]
    public int Tiles16() => Generate(16);

    [Benchmark]
    public int Tiles64() => Generate(64);

    [Benchmark]
    public int Tiles256() => Generate(256);

    private int Generate(int tiles)
    {
        IEnumerable<string> attributes = Enumerable.Range(0, tiles)
            .Select(tile => $"[Tile<ChipSdk.Boards.Sure3208>({32 * (tile % 16)}, {8 * (tile / 16)}, Rotation = Rotation.Cw180)]");
        string source = $"using ChipSdk; [Panel(512, {tiles / 2})] {string.Join('\n', attributes)} partial class Wall;";
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var project = CSharpCompilation.Create("Wall", [CSharpSyntaxTree.ParseText(source)], s_references, options);

        GeneratorRunResult result = CSharpGeneratorDriver.Create(_generator).RunGenerators(project).GetRunResult().Results[0];
        return result.Diagnostics.IsEmpty
            ? result.GeneratedSources.Single().SourceText.Length
            : throw new InvalidOperationException(result.Diagnostics[0].ToString());
    }
}
