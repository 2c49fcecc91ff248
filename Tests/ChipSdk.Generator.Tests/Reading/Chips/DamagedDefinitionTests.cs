using System.Text.Json;
using System.Text.Json.Nodes;
using ChipSdk.Generator.Tests.Emitting.Chips;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>Damage gives a diagnostic in the damaged file, or else a chip that compiles. <see cref="GeneratorRun"/> fails on any exception.</summary>
public class DamagedDefinitionTests
{
    private const int Count = 150;

    [Fact]
    public void CertainDamageIsAlwaysReported()
    {
        var random = new Random(1);
        (string Path, string Text)[] files = Definitions.Files([.. Enumerable.Range(0, Count).Select(seed => Break(new RandomChip(seed).Text, random))]);
        GeneratorRun run = GeneratorRun.Of(definitions: files);

        Assert.All(run.Diagnostics, error => Assert.StartsWith("CHIP0", error.Id));
        Assert.Equal(files.Select(file => file.Path).ToHashSet(), run.Diagnostics.Select(error => error.Location.GetLineSpan().Path).ToHashSet());
    }

    [Fact]
    public void TyposGiveADiagnosticOrCodeThatCompiles()
    {
        var random = new Random(2);
        string[] originals = [.. Definitions.AllFrozen.Concat(Definitions.Shipped).Select(file => JsonEdits.Parse(file.Text).ToJsonString())];
        IEnumerable<string> damaged = Enumerable.Range(0, Count)
            .Select(index => Mistype(originals[index % originals.Length].Replace("\"format\":1,\"name\":\"", $"\"format\":1,\"name\":\"N{index}"), random));

        GeneratorRun run = GeneratorRun.Of(definitions: [.. Definitions.Files([.. damaged]), .. Definitions.AllFrozen]);

        Assert.InRange(run.Diagnostics.Select(error => error.Location.GetLineSpan().Path).Distinct().Count(), Count / 3, Count - 1);
        Assert.All(run.Diagnostics, error => Assert.Equal((DiagnosticSeverity.Error, "CHIP0"), (error.Severity, error.Id[..5])));
        Assert.Equal("", string.Join("\n", run.CompileDiagnostics));
    }

    [Fact]
    public void AFloodOfUnknownKeysGivesAHundredErrorsAndNoRunaway()
    {
        string text = $"{{ {string.Concat(Enumerable.Range(0, 50_000).Select(index => $"\"k{index}\": 1, "))} }}";
        Definitions.Run("{}");
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(100, Definitions.Run(text).Diagnostics.Length);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 * text.Length);
    }

    [Theory]
    [InlineData(8, "")]
    [InlineData(9, "CHIP002")]
    public void NamedValuesAreLimitedSinceEachPairOfCommandsIsCompared(int commands, string error)
    {
        string Command(int number)
        {
            IEnumerable<string> values = Enumerable.Range(0, 256).Select(value => $"\"V{value}\": \"{RandomCommand.Binary((value << 4) | number, 12)}\"");
            return $$"""
                "C{{number}}": { "code": "1111-aaaa aaaa-aaaa", "fields": { "a": { "name": "a", "values": { {{string.Join(", ", values)}} } } } },
                """;
        }

        string table = string.Concat(Enumerable.Range(0, commands).Select(Command));
        string text = Definitions.I2c.With("\"commandBytes\": 1", "\"commandBytes\": [1, 2]").With("\"Show\"", table + "\"Show\"");
        Assert.Equal(error, string.Concat(Definitions.Run(text).Diagnostics.Select(diagnostic => diagnostic.Id)));
    }

    /// <summary>Cuts the file short, or gives one value a type that no key takes, or misspells a key of the format.</summary>
    private static string Break(string text, Random random)
    {
        JsonNode[] nodes = [.. JsonEdits.Walk(JsonEdits.Parse(text)).Skip(1)];
        JsonNode node = nodes[random.Next(nodes.Length)];
        return random.Next(3) switch
        {
            0 => text[..random.Next(text.Length)],
            1 when node.GetValueKind() == JsonValueKind.Object => JsonEdits.Change(node, copy => copy["a typo"] = 1).ToJsonString(),
            _ => JsonEdits.Change(node, copy => copy.ReplaceWith(new JsonArray(0.5))).ToJsonString(),
        };
    }

    private static string Mistype(string text, Random random)
    {
        const string Letters = "01019Xad-\"{}[],:.\\/ ";
        int at = random.Next(text.Length);
        return text.Remove(at, random.Next(2)).Insert(at, Letters.Substring(random.Next(Letters.Length), random.Next(2)));
    }
}
