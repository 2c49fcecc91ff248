using System.Text.Json;

namespace ChipSdk.Tool.Loading;

/// <summary>
/// Finds the files that a file builds on, beside it and in its project. The others there may be unfinished, and are left alone.
/// </summary>
internal sealed class Neighbors
{
    private static readonly JsonDocumentOptions s_lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly string[] _paths;
    private readonly List<SourceFile> _definitions;
    private readonly List<SourceFile> _code;

    private Neighbors(SourceFile file, Project project)
    {
        _paths = [.. project.Files().Where(path => Path.GetFullPath(path) != Path.GetFullPath(file.Path) && File.Exists(path))];

        // Of two definitions with one name, the first counts.
        _definitions = [.. _paths.Where(SourceFile.IsDefinitionPath).Select(SourceFile.Read).DistinctBy(ChipNameOf)];
        _definitions.RemoveAll(definition => file.IsDefinition && ChipNameOf(definition) == ChipNameOf(file));
        _code = project.Root is not null && file.IsCode ? [.. _paths.Where(SourceFile.IsCodePath).Select(SourceFile.Read)] : [];
    }

    /// <summary>Returns the file, and then the definitions, glass tables and C# files that it uses, however indirectly.</summary>
    public static List<SourceFile> With(SourceFile file)
    {
        if (file.IsDefinition && TextOf(file, "extends") is null)
        {
            return [file];
        }

        var project = new Project(file.Path);
        var neighbors = new Neighbors(file, project);
        List<SourceFile> files = [file];
        for (int next = 0; next < files.Count; next++)
        {
            files.AddRange(NamesUsedBy(files[next]).SelectMany(neighbors.Take).Where(used => !files.Exists(known => known.Path == used.Path)).ToArray());
        }

        IEnumerable<SourceFile> withUsings = neighbors._code.Where(other => other.Text.Contains("global using", StringComparison.Ordinal));
        string usings = string.Concat(project.Usings.Concat(withUsings.SelectMany(other => Declarations.GlobalUsingsIn(other.Root))));
        return file.IsCode ? [.. files, new SourceFile("GlobalUsings.cs", usings)] : files;
    }

    public static string? ChipNameOf(SourceFile definition) => TextOf(definition, "name");

    private static IEnumerable<string> NamesUsedBy(SourceFile file)
    {
        if (file.IsCode)
        {
            return Declarations.NamesUsedIn(file.Root);
        }

        return file.IsDefinition && TextOf(file, "extends") is string parent ? [parent.Split('.')[^1]] : [];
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

    /// <summary>Returns the files that declare or have a name. A definition or a C# file is handed out only once.</summary>
    private SourceFile[] Take(string name)
    {
        if (SourceFile.IsGlassPath(name))
        {
            string fileName = name.Split('/', '\\')[^1];
            return [.. _paths.Where(path => Path.GetFileName(path).Equals(fileName, StringComparison.OrdinalIgnoreCase)).Select(SourceFile.Read)];
        }

        SourceFile[] taken =
        [
            .. _definitions.Where(definition => ChipNameOf(definition) == name.Split('.')[^1]),
            .. _code.Where(code => code.Text.Contains(name, StringComparison.Ordinal) && Declarations.TypesIn(code.Root).Contains(name)),
        ];
        _definitions.RemoveAll(taken.Contains);
        _code.RemoveAll(taken.Contains);
        return taken;
    }
}
