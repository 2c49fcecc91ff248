using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>The schema never refuses what the generator accepts, and refuses every mistake that lies in one key or value.</summary>
public class SchemaTests
{
    private static readonly string s_schemaText = File.ReadAllText(Repository.PathOf("Definitions/chip.schema.json"));
    private static readonly JsonSchema s_schema = JsonSchema.FromText(s_schemaText);

    /// <summary>The other errors are about how one part relates to another, which a schema cannot say.</summary>
    private static readonly string[] s_shapeErrors = ["CHIP002", "CHIP003", "CHIP004", "CHIP006", "CHIP007", "CHIP012"];

    [Fact]
    public void EveryDefinitionInTheRepositoryIsValid() =>
        Assert.All(Definitions.Shipped.Concat(Definitions.AllFrozen), file => Assert.True(IsValid(JsonEdits.Parse(file.Text))));

    [Fact]
    public void EveryKeyHasADescription()
    {
        // The parts called "whole…" only add rules for keys that the other parts describe.
        IEnumerable<JsonNode> keys = KeysOfSchema().Where(key => !key.GetPath().Contains("whole"));
        Assert.All(keys, key => Assert.NotNull(key["description"] ?? key.Root["definitions"]![key["$ref"]!.ToString().Split('/')[^1]]!["description"]));
    }

    [Theory]
    [InlineData("FrozenSerial.chip.json")]
    [InlineData("FrozenI2c.chip.json")]
    [InlineData("FrozenSpi.chip.json")]
    [InlineData("FrozenGaps.chip.json")]
    public void BothGiveOneVerdictOnEachChangeToAWholeDefinition(string path)
    {
        (JsonNode Definition, Diagnostic[] Errors)[] verdicts = JudgeChanges(path);
        Assert.Contains(verdicts, verdict => verdict.Errors.Length == 0);
        Assert.All(verdicts, verdict =>
        {
            string errors = string.Join("\n", verdict.Errors.Select(error => error.ToString()));
            if (verdict.Errors.Length == 0 || verdict.Errors.Any(IsShapeError))
            {
                Assert.True(IsValid(verdict.Definition) == (verdict.Errors.Length == 0), $"{errors}\n{verdict.Definition.ToJsonString()}");
            }
        });
    }

    [Fact]
    public void TheSchemaAcceptsEachChangeToATwinThatTheGeneratorAccepts()
    {
        JsonNode[] accepted = [.. JudgeChanges("FrozenTwin.chip.json").Where(verdict => verdict.Errors.Length == 0).Select(verdict => verdict.Definition)];
        Assert.NotEmpty(accepted);
        Assert.All(accepted, definition => Assert.True(IsValid(definition), definition.ToJsonString()));
    }

    [Theory]
    [InlineData("0000-0011-X", "0000 0011 x", true)]
    [InlineData("0000-0011-X", "0000–0011_X", true)]
    [InlineData("0000-0011-X", "0x03-X", true)]
    [InlineData("0000-0011-X", "", false)]
    [InlineData("\"101\"", "\"1X1\"", false)]
    [InlineData("\"101\"", "\"101010101\"", false)]
    [InlineData("\"01\"", "\"1X\"", true)]
    [InlineData("1us", "1.5 µs", true)]
    [InlineData("1us", "1s", false)]
    [InlineData("1us", "0.0us", false)]
    [InlineData("Lamp", "Lámpara_灯", true)]
    [InlineData("Lamp", "2Lamp", false)]
    [InlineData("\"format\": 1", "\"format\": 1.0", true)]
    public void BothGiveOneVerdictOnSpellings(string old, string replacement, bool isValid)
    {
        string text = Definitions.Serial.With(old, replacement);
        Assert.Equal((isValid, isValid), (IsValid(JsonEdits.Parse(text)), Definitions.Run(text).Diagnostics.IsEmpty));
    }

    private static bool IsValid(JsonNode definition) => s_schema.Evaluate(JsonSerializer.SerializeToElement(definition)).IsValid;

    /// <summary>One CHIP007 weighs a key register's bytes against its lines and keys.</summary>
    private static bool IsShapeError(Diagnostic error) => s_shapeErrors.Contains(error.Id) && !error.GetMessage(null).Contains("bytes cannot hold");

    private static IEnumerable<JsonNode> KeysOfSchema() =>
        JsonEdits.Walk(JsonNode.Parse(s_schemaText)).Where(node => node.Parent is JsonObject { Parent: JsonObject } parent && parent.GetPropertyName() == "properties");

    private static (JsonNode Definition, Diagnostic[] Errors)[] JudgeChanges(string path)
    {
        JsonNode original = JsonEdits.Parse(Definitions.AllFrozen.Single(file => file.Path == path).Text);
        JsonNode[] changed = [.. JsonEdits.Walk(original).Where(node => IsWorthChanging(node, path)).SelectMany(ChangesTo)];

        // One run takes them all, so each needs a name of its own.
        string name = $"\"{original["name"]}\"";
        (string Path, string Text)[] files = Definitions.Files([.. changed.Select((tree, index) => tree.ToJsonString().Replace(name, $"\"Chip{index}\""))]);

        // Roslyn's record of the steps grows with the square of the files.
        GeneratorRun run = GeneratorRun.Of(definitions: [.. files, .. Definitions.AllFrozen], tracksSteps: false);
        ILookup<string, Diagnostic> errors = run.Diagnostics.ToLookup(error => error.Location.GetLineSpan().Path);
        return [.. changed.Select((tree, index) => (tree, errors[files[index].Path].ToArray()))];
    }

    /// <summary>A later release's files repeat much of the first's, so there only the bus and the keys that they add are changed.</summary>
    private static bool IsWorthChanging(JsonNode node, string path) =>
        Definitions.Frozen.Any(file => file.Path == path)
        || node.GetPath() == "$.bus"
        || (node.GetPath().Split('.')[^1].Split('[')[0] is [>= 'a' and <= 'z', _, ..] key && !Definitions.Frozen.Any(file => file.Text.Contains($"\"{key}\":")));

    private static IEnumerable<JsonNode> ChangesTo(JsonNode node)
    {
        string[] replacements = node.GetValueKind() switch
        {
            JsonValueKind.Number => ["-1", "0", "1", "4", "5", "7", "8", "9", "16", "17", "32", "33", "128", "129", "256", "257", "2048", "2049", "1.5", "\"1\"", "null"],
            JsonValueKind.String => ["\"?\"", "1", "null"],
            _ => ["{}", "[]", "\"?\"", "null"],
        };
        if (node.Parent is not null)
        {
            yield return JsonEdits.Change(node, JsonEdits.Remove);
            foreach (string replacement in replacements)
            {
                yield return JsonEdits.Change(node, copy => copy.ReplaceWith(JsonNode.Parse(replacement)));
            }
        }

        // A key that nothing has, and keys that belong to the other bus or another kind of field or register.
        foreach (string key in node is JsonObject ? KeysToAdd(node) : [])
        {
            yield return JsonEdits.Change(node, copy => copy[key.Split('=')[0]] = JsonNode.Parse(key.Split('=')[1]));
        }
    }

    private static string[] KeysToAdd(JsonNode map) => map.GetPath().Split('.') switch
    {
        ["$"] => ["?=1", "registers={}", "memories={}"],
        ["$", "bus"] => ["?=1", "addressBits=7", "commandBits=10", "commandBytes=[1,2]", "dummyBytes=0", "separateDataOut=false", "addresses=\"0x77\"", "addresses=\"0x78\"", "addresses=\"0x07\""],
        ["$", "bus", "timing"] => ["?=1", "maxClock=\"1kHz\"", "maxClock=\"0Hz\"", "dataHold=\"0ns\"", "byteGap=\"1us\""],
        ["$", "ram"] => ["?=1", "wordOrder=\"highFirst\""],
        ["$", "registers", _] => ["?=1", "lines=2", "firstKey=0"],
        ["$", "commands", _, "fields", "ab" or "t"] => ["?=1", "from=0", "role=[]", "type=\"Named\""],
        _ => ["?=1"],
    };
}
