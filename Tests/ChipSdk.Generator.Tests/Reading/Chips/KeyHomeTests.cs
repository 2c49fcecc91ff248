using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>A key of the format is in the schema, the reader, the attribute form and the compiled metadata. Each test names the keys that one place lacks.</summary>
public partial class KeyHomeTests
{
    private static readonly JsonNode s_schema = JsonNode.Parse(File.ReadAllText(Repository.PathOf("Definitions/chip.schema.json")))!;
    private static readonly GeneratorRun s_fromJson = GeneratorRun.Of(definitions: Definitions.AllFrozen);
    private static readonly GeneratorRun s_fromAttributes = GeneratorRun.OfSources(Definitions.AllFrozenAttributes);

    /// <summary>These say where a definition is and what it builds on, so a compiled one has no use for them.</summary>
    private static readonly string[] s_notCompiled = ["$schema", "namespace", "extends"];

    [Fact]
    public void TheSchemaHasEveryKeyThatAReaderAsksFor()
    {
        IEnumerable<string> asked = Directory.GetFiles(Repository.PathOf("Generator/Reading/Chips"), "*Reader.cs")
            .SelectMany(file => KeyLookup().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value);
        Assert.Contains("pixelBits", asked);
        Assert.Empty(asked.Except(KeysOfSchema(s_schema, "").Select(path => path.Split('.')[^1])));
    }

    [Fact]
    public void TheReaderTakesEveryKeyOfTheSchemaInAFrozenDefinition()
    {
        s_fromJson.AssertClean();
        AssertHasEveryKey(Definitions.AllFrozen.Select(file => file.Text), except: []);
    }

    [Fact]
    public void TheCompiledMetadataKeepsEveryKey() => AssertHasEveryKey(CompiledIn(s_fromJson), except: s_notCompiled);

    [Fact]
    public void TheAttributeFormCanSayEveryKey() => AssertHasEveryKey(CompiledIn(s_fromAttributes.AssertClean()), except: s_notCompiled);

    [Fact]
    public void TheManualHasEveryKeyAndRole()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/reference/definitions.md"));
        IEnumerable<string> words = KeysOfSchema(s_schema, "").Select(path => path.Split('.')[^1]).Concat(RolesOfSchema());
        Assert.DoesNotContain(words, word => !Regex.IsMatch(manual, $@"[`.]{Regex.Escape(word)}[`.]"));
    }

    [Fact]
    public void BothFormsGenerateTheSameCode() =>
        Assert.All(Definitions.AllFrozen.Select(file => file.Path.Split('.')[0]), chip => Assert.Equal(s_fromJson.TextOf(chip), s_fromAttributes.TextOf(chip)));

    [Fact]
    public void AChipThatChangesNothingInheritsEverything()
    {
        string[] names = [.. Definitions.AllFrozen.Select(file => file.Path.Split('.')[0])];
        GeneratorRun twins = GeneratorRun.Of(definitions: Definitions.Files([.. names.Select(name => Definitions.Twin(name, name))]), references: [s_fromJson.ToReference()]);

        static string WithoutSummary(string definition)
        {
            JsonObject chip = JsonNode.Parse(definition)!.AsObject();
            chip.Remove("summary");
            return chip.ToJsonString();
        }

        Assert.Equal(CompiledIn(s_fromJson).Select(WithoutSummary).Order(), CompiledIn(twins).Select(WithoutSummary).Order());
    }

    [Fact]
    public void EveryArgumentOfEveryAttributeIsInAFrozenDefinition()
    {
        Type[] attributes =
        [
            typeof(ChipAttribute), typeof(SerialChipAttribute), typeof(I2cChipAttribute), typeof(SpiChipAttribute), typeof(RamAttribute), typeof(RamModeAttribute),
            typeof(CommandAttribute), typeof(FieldAttribute), typeof(FieldValueAttribute), typeof(RegisterAttribute), typeof(ChipMemoryAttribute),
        ];
        IEnumerable<string> settable = attributes.SelectMany(type => type.GetProperties().Where(property => property.CanWrite).Select(property => $"{type.Name}.{property.Name}"));
        IEnumerable<string> used = ChipsIn(s_fromAttributes).SelectMany(chip => chip.GetAttributes())
            .SelectMany(attribute => attribute.NamedArguments.Select(argument => $"{attribute.AttributeClass!.Name}.{argument.Key}"));
        Assert.Empty(settable.Except(used));
    }

    [Fact]
    public void EveryRoleIsInTheSchemaAndAFrozenDefinition()
    {
        Assert.Equal(Enum.GetNames<Role>().Skip(1), RolesOfSchema(), StringComparer.OrdinalIgnoreCase);
        Assert.All(RolesOfSchema(), role => Assert.Contains(Definitions.AllFrozen, file => file.Text.Contains($"\"{role}\"")));
    }

    private static IEnumerable<string> RolesOfSchema() => s_schema["definitions"]!["role"]!["enum"]!.AsArray().Select(role => role!.ToString());

    private static IEnumerable<ISymbol> ChipsIn(GeneratorRun run) =>
        run.Output.GetSymbolsWithName(name => name.StartsWith("Frozen", StringComparison.Ordinal), SymbolFilter.Type);

    private static IEnumerable<string> CompiledIn(GeneratorRun run) => ChipsIn(run).SelectMany(chip => chip.GetAttributes())
        .Where(attribute => attribute.AttributeClass!.Name == nameof(CompiledChipAttribute))
        .Select(attribute => (string)attribute.ConstructorArguments[0].Value!);

    private static void AssertHasEveryKey(IEnumerable<string> definitions, string[] except)
    {
        string[] written = [.. definitions.SelectMany(text => JsonEdits.Walk(JsonEdits.Parse(text))).Select(node => Regex.Replace(node.GetPath(), @"\[\d+\]|'\]", "").Replace("['", "."))];

        // Fields are read and written by one piece of code, for commands and for memories.
        IEnumerable<string> keys = KeysOfSchema(s_schema, "").Except(except).Where(key => !key.StartsWith("memories.*.fields.", StringComparison.Ordinal));
        Assert.Empty(keys.Where(key => !written.Any(new Regex($@"^\$\.{Regex.Escape(key).Replace(@"\*", "[^.]+")}$").IsMatch)).ToArray());
    }

    /// <summary>Lists paths such as <c>commands.*.code</c>, where a star is a name that the author chooses.</summary>
    private static IEnumerable<string> KeysOfSchema(JsonNode? part, string path)
    {
        if (part is not JsonObject rules)
        {
            return [];
        }

        JsonNode? target = rules["$ref"] is JsonNode link ? s_schema["definitions"]![link.ToString().Split('/')[^1]] : null;
        return
        [
            .. (rules["properties"]?.AsObject() ?? []).SelectMany(key => KeysOfSchema(key.Value, $"{path}{key.Key}.").Prepend(path + key.Key)),
            .. KeysOfSchema(rules["additionalProperties"], path + "*."),
            .. new[] { target, rules["items"], path.Length > 0 ? rules["else"] : null }.SelectMany(same => KeysOfSchema(same, path)),
        ];
    }

    [GeneratedRegex(@"(?:[\w?]\[|Require\()""(\w+)""")]
    private static partial Regex KeyLookup();
}
