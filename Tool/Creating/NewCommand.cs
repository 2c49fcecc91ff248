using System.CommandLine;
using System.Text.Json;
using System.Text.RegularExpressions;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Creating;

internal sealed class NewCommand : ToolCommand
{
    private const string SchemaName = "chip.schema.json";

    private readonly Argument<string> _name = new("NAME") { Description = "The new chip's class, with a folder before it if you like." };
    private readonly Option<string> _from =
        new("--from") { Description = "The chip to copy: a shipped one, or a *.chip.json file.", HelpName = "CHIP", Required = true };

    public NewCommand(Host host)
        : base(host, "new", "Start a chip's definition as a copy of a similar one.")
    {
        Add(_name);
        Add(_from);
        SetAction(Run);
    }

    public override string[] Examples => [$"Acme --from {Shipped.SerialExample.Chips[0].Chip.Name}"];

    private static string Compose(string name, string schema, LoadedChip source)
    {
        // The name, summary and notes come first, and speak of the chip that is copied.
        string definition = source.CompiledDefinition;
        int start = Regex.Match(definition, "(?<=\n  )\"(display|bus)\":").Index;
        return $$"""
            {
              "$schema": "{{JsonEncodedText.Encode(schema)}}",
              "format": 1,
              "name": "{{name}}",
              "summary": "A copy of the {{source.Description.Name}}. Say here what the chip is.",
              {{definition[start..]}}

            """;
    }

    private static void WriteSchema(FileInfo file)
    {
        file.Directory!.Create();
        using Stream schema = typeof(NewCommand).Assembly.GetManifestResourceStream(SchemaName)!;
        using FileStream copy = file.Create();
        schema.CopyTo(copy);
    }

    private static void CheckName(string name, string path, string text)
    {
        try
        {
            Compiler.Build([new SourceFile(path, text)]);
        }
        catch (CompilerException error)
        {
            throw new ToolException($"A chip cannot be called '{name}'. {error.Message}");
        }
    }

    private void Run(ParseResult parsed)
    {
        string given = parsed.GetRequiredValue(_name);
        string path = SourceFile.IsDefinitionPath(given) ? given : given + SourceFile.DefinitionEnding;
        string name = Path.GetFileName(path)[..^SourceFile.DefinitionEnding.Length];
        DirectoryInfo folder = new FileInfo(path).Directory!;
        if (!name.All(letter => char.IsLetterOrDigit(letter) || letter == '_'))
        {
            throw new ToolException($"A chip cannot be called '{name}'. Its name becomes a C# class, so use letters, digits and underscores.");
        }

        if (!folder.Exists)
        {
            throw new ToolException($"{folder.FullName}: There is no such folder.");
        }

        if (Path.Exists(path))
        {
            throw new ToolException($"{path} exists already, and is left as it is. Give another name, or delete the file first.");
        }

        // In a project, each build renews the schema in obj.
        string schemaFolder = new Project(path).Root is string root ? Path.Combine(root, "obj") : folder.FullName;
        var schema = new FileInfo(Path.Combine(schemaFolder, SchemaName));
        string link = Path.GetRelativePath(folder.FullName, schema.FullName).Replace('\\', '/');
        string text = Compose(name, link, LoadedChip.Load(parsed.GetRequiredValue(_from)));
        CheckName(name, path, text);
        if (!schema.Exists)
        {
            WriteSchema(schema);
        }

        File.WriteAllText(path, text);

        Host.Out.WriteSafeLine($"Wrote {path}. Change it to match your datasheet, then run '{CommandLine.Name} check {path}'.");
    }
}
