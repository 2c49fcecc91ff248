using System.Collections.Immutable;
using ChipSdk.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Tests.CodeFixes;

/// <summary>Applies the fix for the generator's one diagnostic, as an editor would. In a case, <c>«before|after»</c> marks what changes.</summary>
public sealed class CodeFixTests
{
    private static readonly CodeFixProvider[] s_providers = [new AddPartialFix(), new NearestNameFix(), new PanelSizeFix()];

    [Theory]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0)] public sealed «|partial »class Sign;")]
    [InlineData("readonly «|partial »record struct Outer { [Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Sign; }")]
    [InlineData("""
        [SerialChip(addressBits: 6, CommandId = "100", WriteId = "101", CommandBits = 9), RamMode(rows: 8, coms: 4), Command("On", "0000-0011-X")]
        «|partial »class Lamp;
        """)]
    [InlineData("[Panel(32, 8), Tile<«Sure3280|Sure3208»>(0, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 8), Tile<ChipSdk.Chips.Ht1632C>(0, 0)] partial class Left; [Panel(32, 8), Tile<«Lfet|Left»>(0, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 8), Tile<«HT1632C|Ht1632C»>(0, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 3), Tile<Ht1621>(0, 0, Coms = 3, Setup = \"Xtal32K; «BaisCom|BiasCom»(bias: Half)\")] partial class Sign;")]
    [InlineData("[Panel(32, 3), Tile<Ht1621>(0, 0, Coms = 3, Setup = \"BiasCom(bias: «Hlaf|Half»)\")] partial class Sign;")]
    [InlineData("[Panel(«32|64», 8, Clocking = Clocking.Cascade), Tile<Sure3208>(0, 0, Across = 2)] partial class Sign;")]
    [InlineData("[Panel«|(32, 8)», Tile<Sure3208>(0, 0)] partial class Sign;")]
    [InlineData("[Tile<Sure2416>(0, 0)] partial class Sign; [ChipSdk.Panel(«height: 8, width: 24|24, 16»)] partial class Sign;")]
    [InlineData("[Panel(«320|32», 8), Tile<Sure3208>(0, 0)] partial class Sign;")]
    public async Task AFixLeavesSourceWithNoDiagnostic(string marked)
    {
        string expected = PanelProject.Usings + Side(marked, 1);

        Assert.Equal([expected], await FixAsync(PanelProject.Usings + Side(marked, 0), "Source0.cs"));
        Assert.Empty(GeneratorRun.OfSources(expected).AssertClean().Notes);
    }

    [Theory]
    [InlineData("wordBits", "wordBit")]
    [InlineData("displayOn", "dispalyOn")]
    public async Task ANameInADefinitionIsFixedToo(string right, string wrong) =>
        Assert.Equal([MadeUpChip.Json()], await FixAsync(MadeUpChip.Json().Replace(right, wrong), "Tiny.chip.json"));

    [Theory]
    [InlineData("[Panel(24, 16), Tile<Ht1632C>(0, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(-1, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(5000, 0)] partial class Sign;")]
    [InlineData("[Panel(132, 8), Tile<Sure3208>(100, 0)] partial class Sign;")]
    [InlineData("[Panel(32, 8), Tile<NothingLikeIt>(0, 0)] partial class Sign;")]
    public async Task NoFixIsOfferedWhereItIsNotCertain(string source) => Assert.Empty(await FixAsync(PanelProject.Usings + source, "Source0.cs"));

    [Fact]
    public async Task TheFixComesFromThePropertiesAndNotFromTheMessage()
    {
        const string Source = "class Lfet;";
        var rule = new DiagnosticDescriptor("CHIP117", "", "Meinten Sie etwas anderes?", "", DiagnosticSeverity.Error, isEnabledByDefault: true);
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty.Add("Misspelt", "Lfet").Add("Meant", "Left");
        var diagnostic = Diagnostic.Create(rule, Location.Create("Source0.cs", new TextSpan(0, Source.Length), default), properties);

        Assert.Equal(["class Left;"], await FixAsync(Source, "Source0.cs", diagnostic));
    }

    [Fact]
    public void TheGeneratorLoadsWithoutWorkspaces() => Assert.DoesNotContain(
        typeof(ChipSdkGenerator).Assembly.GetReferencedAssemblies(), library => library.Name!.Contains("Workspaces", StringComparison.Ordinal));

    private static string Side(string marked, int side)
    {
        string[] parts = marked.Split('«', '|', '»');
        return parts[0] + parts[1 + side] + parts[3];
    }

    /// <summary>Returns the file after each fix that is offered.</summary>
    private static async Task<List<string>> FixAsync(string text, string path, Diagnostic? diagnostic = null)
    {
        bool isSource = path.EndsWith(".cs", StringComparison.Ordinal);
        GeneratorRun run = isSource ? GeneratorRun.OfSources(text) : GeneratorRun.Of(definitions: [(path, text)]);
        diagnostic ??= Assert.Single(run.Diagnostics.Concat(run.Notes));

        using var workspace = new AdhocWorkspace();
        Project project = workspace.AddProject("Project", LanguageNames.CSharp).AddMetadataReferences(run.Output.References);
        TextDocument file = isSource ? project.AddDocument(path, text) : project.AddAdditionalDocument(path, text);
        var actions = new List<CodeAction>();
        foreach (CodeFixProvider provider in s_providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await provider.RegisterCodeFixesAsync(new CodeFixContext(file, diagnostic, (action, _) => actions.Add(action), CancellationToken.None));
        }

        var results = new List<string>();
        foreach (CodeAction action in actions)
        {
            Solution changed = (await action.GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
            results.Add((await (changed.GetDocument(file.Id) ?? changed.GetAdditionalDocument(file.Id))!.GetTextAsync()).ToString());
        }

        return results;
    }
}
