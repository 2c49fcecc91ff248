using System.Text.Json;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Tests.Emitting.Chips;

public class HostileTextTests
{
    private const string Printable = "\"\"\"\")] class Evil { } /* */ </summary> <b>&amp; ]]> {0} \\u0022 \\";
    private const string Hostile = Printable + "\n#error Evil\r\n\u2028\u0085\0\u202E\uFFFD\uFFFF class Evil { } //";

    [Fact]
    public void TextStaysTextInCodeDocsAndMetadata()
    {
        string summary = $"\"summary\": {JsonSerializer.Serialize(Hostile)}, ";
        string text = Definitions.I2c
            .With("\"code\"", summary + "\"code\"")
            .With("\"name\"", summary + "\"name\"")
            .With("\"format\"", $"\"notes\": [{JsonSerializer.Serialize(Hostile)}], \"format\"");
        GeneratorRun library = Definitions.Run(text).AssertClean();
        GeneratorRun user = GeneratorRun.Of(definitions: Definitions.Files(Definitions.Twin("Twin", "Pad")), references: [library.ToReference()]).AssertClean();

        Assert.Empty(library.Output.GetSymbolsWithName("Evil"));
        string docs = library.Output.GetTypeByMetadataName("Demo.Pad")!.GetDocumentationCommentXml()!;
        Assert.StartsWith(Printable, XElement.Parse(docs).Element("summary")!.Value);

        ChipDescription twin = user.Describe("Demo.Twin");
        Assert.Equal([Hostile, Hostile, Hostile], [library.Describe("Demo.Pad").Summary, twin.Commands[0].Summary, twin.Registers[0].Summary]);
    }

    [Fact]
    public void HalfASurrogatePairIsHarmless() =>
        Definitions.Run(Definitions.I2c.With("\"format\"", @"""summary"": ""\uD83D"", ""format""")).AssertClean().ToReference();

    [Fact]
    public void AMessageQuotesTextOnOneShortLine()
    {
        string key = JsonSerializer.Serialize("\u001B[2J{0}\n" + new string('x', 10_000));
        Diagnostic error = Assert.Single(Definitions.Run(Definitions.I2c.With("\"format\"", $"{key}: 1, \"format\"")).Diagnostics);
        Assert.StartsWith(@"""\u001B[2J{0}\u000Axxx", error.GetMessage(null));
        Assert.InRange(error.GetMessage(null).Length, 0, 300);
    }

    /// <summary>Each name is tried as the chip, its namespace, a command, a field, an enum and a value. Where it is not refused, it compiles.</summary>
    [Fact]
    public void AwkwardNamesCompileOrAreRefused()
    {
        string[] names =
        [
            "class", "record", "var", "int", "global", "nameof", "value", "field", "file", "extension", "this", "_", "__arglist", "code", "chip", "bus",
            "_link", "_code", "Send", "Command", "Description", "System", "ChipSdk", "Role", "Equals", "Main", "Deconstruct", "GetEnumerator", "Ünï灯",
        ];
        (string Old, string New)[] places =
        [
            ("\"Lamp\"", "\"NAME\""), ("\"Space\"", "\"Space.NAME\""), ("\"On\"", "\"NAME\""), ("\"Dim\"", "\"NAME\""), ("\"level\"", "\"NAME\""),
            ("\"ratio\"", "\"NAME\""), ("\"ratio\"", "\"ratio\", \"type\": \"NAME\""), ("\"Half\"", "\"NAME\""),
        ];
        string template = Definitions.Serial.With("\"format\"", "\"namespace\": \"Space\", \"format\"");
        IEnumerable<string> texts = names.SelectMany(name => places.Select(place => template.With(place.Old, place.New.Replace("NAME", name))));

        GeneratorRun run = Definitions.Run([.. texts.Select((text, index) => text.Replace("Space", $"Space{index}"))]);

        Assert.All(run.Diagnostics, error => Assert.Equal("CHIP013", error.Id));
        Assert.InRange(run.Diagnostics.Length, 1, names.Length);
        Assert.Equal("", string.Join("\n", run.CompileDiagnostics));
    }
}
