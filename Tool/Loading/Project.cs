using System.Xml;
using System.Xml.Linq;

namespace ChipSdk.Tool.Loading;

/// <summary>
/// The C# project that a file lies in: the nearest <c>.csproj</c> above it. A file outside any project has only its own folder.
/// </summary>
internal sealed class Project
{
    private const string ShippedNamespace = "ChipSdk.Chips";
    private const int MaxFolders = 2000;

    private static readonly EnumerationOptions s_readable = new() { IgnoreInaccessible = true };

    private readonly string _folder;

    public Project(string path)
    {
        _folder = Path.GetDirectoryName(path) ?? "";
        DirectoryInfo? folder = new FileInfo(path).Directory;
        while (folder is not null && ProjectIn(folder) is null)
        {
            folder = folder.Parent;
        }

        if (folder is not null && ProjectIn(folder) is FileInfo project)
        {
            XElement[] elements = ElementsOf(project);
            string ownName = Path.GetFileNameWithoutExtension(project.Name);
            string? declared = elements.LastOrDefault(element => element.Name.LocalName == "RootNamespace")?.Value;
            string name = declared?.Replace("$(MSBuildProjectName)", ownName, StringComparison.Ordinal).Trim() ?? ownName;

            // The shipped chips are compiled into this tool, and their own files would clash with them.
            RootNamespace = name == ShippedNamespace ? "" : name;
            Usings = [.. elements.Where(element => element.Name.LocalName == "Using" && element.Attribute("Include") is not null).Select(DirectiveOf)];
            Root = Path.IsPathRooted(path) ? folder.FullName : Path.GetRelativePath(".", folder.FullName);
        }
    }

    /// <summary>The folder of the project file; null if there is no project.</summary>
    public string? Root { get; }

    public string RootNamespace { get; } = "";

    /// <summary>The project file's <c>Using</c> items, as C#.</summary>
    public string[] Usings { get; } = [];

    /// <summary>Returns the paths of the files beside the file, and then of those elsewhere in the project.</summary>
    public IEnumerable<string> Files()
    {
        IEnumerable<string> folders = Root is null ? [] : FoldersFrom(Root).Take(MaxFolders);
        return folders.Prepend(_folder).DistinctBy(folder => Open(folder).FullName).SelectMany(FilesIn);
    }

    private static DirectoryInfo Open(string folder) => new(folder.Length == 0 ? "." : folder);

    private static FileInfo? ProjectIn(DirectoryInfo folder) =>
        folder.Exists ? folder.EnumerateFiles("*.csproj", s_readable).MinBy(project => project.Name, StringComparer.Ordinal) : null;

    private static IEnumerable<string> FilesIn(string folder) => Open(folder).EnumerateFiles("*", s_readable)
        .Where(file => file.Length <= SourceFile.MaxSize)
        .Select(file => Path.Combine(folder == "." ? "" : folder, file.Name))
        .Order(StringComparer.Ordinal);

    private static IEnumerable<string> FoldersFrom(string folder) => Open(folder).EnumerateDirectories("*", s_readable)
        .Where(inner => inner is { LinkTarget: null, Name: not ("bin" or "obj" or "node_modules") } && ProjectIn(inner) is null)
        .OrderBy(inner => inner.Name, StringComparer.Ordinal)
        .SelectMany(inner => FoldersFrom(Path.Combine(folder == "." ? "" : folder, inner.Name)))
        .Prepend(folder);

    private static XElement[] ElementsOf(FileInfo project)
    {
        try
        {
            return [.. XDocument.Load(project.FullName).Descendants()];
        }
        catch (XmlException error)
        {
            throw new ToolException($"{project.FullName}: The project's root namespace cannot be read. {error.Message}");
        }
    }

    private static string DirectiveOf(XElement item)
    {
        string alias = item.Attribute("Alias") is XAttribute name ? $"{name.Value} = " : "";
        bool isStatic = string.Equals(item.Attribute("Static")?.Value, "true", StringComparison.OrdinalIgnoreCase);
        return string.Concat(
            item.Attribute("Include")!.Value.Split(';').Select(target => $"global using {(isStatic ? "static " : alias)}{target};"));
    }
}
