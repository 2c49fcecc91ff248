using System.Text.Json;
using System.Text.RegularExpressions;

namespace ChipSdk.Tool.Loading;

/// <summary>Finds the definitions that a file builds on, in its own folder. The others there may be unfinished, and are left alone.</summary>
internal static partial class Neighbors
{
    private static readonly JsonDocumentOptions s_lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    /// <summary>Returns the file, and then the definitions that it extends or tiles, however indirectly.</summary>
    public static List<SourceFile> With(SourceFile file)
    {
        var unused = new Lazy<Dictionary<string, SourceFile>>(() => DefinitionsBeside(file));
        List<SourceFile> files = [file];
        for (int next = 0; next < files.Count; next++)
        {
            foreach (string name in NamesUsedBy(files[next]))
            {
                if (unused.Value.Remove(name, out SourceFile? used))
                {
                    files.Add(used);
                }
            }
        }

        return files;
    }

    public static string? ChipNameOf(SourceFile definition) => TextOf(definition, "name");

    private static IEnumerable<string> NamesUsedBy(SourceFile file)
    {
        IEnumerable<string> names = file.IsDefinition
            ? [TextOf(file, "extends") ?? ""]
            : TypeArgument().Matches(file.Text).Select(match => match.Groups[1].Value);
        return names.Where(name => name.Length > 0).Select(name => name.Split('.')[^1]);
    }

    /// <summary>Returns them by the names of their chips. Of two with one name, the first file counts.</summary>
    private static Dictionary<string, SourceFile> DefinitionsBeside(SourceFile file)
    {
        string folder = Path.GetDirectoryName(file.Path) ?? "";
        IEnumerable<string> names = new DirectoryInfo(folder.Length == 0 ? "." : folder).EnumerateFiles()
            .Where(other => SourceFile.IsDefinitionPath(other.Name) && other.Length <= SourceFile.MaxSize && other.Name != Path.GetFileName(file.Path))
            .Select(other => other.Name);

        var definitions = new Dictionary<string, SourceFile>();
        foreach (string name in names.Order(StringComparer.Ordinal))
        {
            SourceFile definition = SourceFile.Read(Path.Combine(folder, name));
            if (ChipNameOf(definition) is string chip)
            {
                definitions.TryAdd(chip, definition);
            }
        }

        return definitions;
    }

    // A file that cannot be read here is for the generator to explain.
    private static string? TextOf(SourceFile definition, string key)
    {
        try
        {
            using var json = JsonDocument.Parse(definition.Text, s_lenient);
            return json.RootElement.TryGetProperty(key, out JsonElement value) ? value.GetString() : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"<\s*([\w.]+)\s*>")]
    private static partial Regex TypeArgument();
}
