using System.Diagnostics.CodeAnalysis;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ChipSdk.Tool.Loading;

/// <summary>Gives the generator the root namespace of the project that a file lies in, so that names bind as they do in that project.</summary>
internal sealed class ProjectSettings(string path) : AnalyzerConfigOptionsProvider
{
    private const string ShippedNamespace = "ChipSdk.Chips";

    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(RootNamespaceOf(path));

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private static string RootNamespaceOf(string path)
    {
        var readable = new EnumerationOptions { IgnoreInaccessible = true };
        for (DirectoryInfo? folder = new FileInfo(path).Directory; folder is not null; folder = folder.Parent)
        {
            if (folder.EnumerateFiles("*.csproj", readable).MinBy(project => project.Name, StringComparer.Ordinal) is FileInfo project)
            {
                string name = DeclaredIn(project) ?? Path.GetFileNameWithoutExtension(project.Name);

                // The shipped chips are compiled into this tool, and their own files would clash with them.
                return name == ShippedNamespace ? "" : name;
            }
        }

        return "";
    }

    private static string? DeclaredIn(FileInfo project)
    {
        try
        {
            string? name = XDocument.Load(project.FullName).Descendants().LastOrDefault(element => element.Name.LocalName == "RootNamespace")?.Value;
            return name?.Replace("$(MSBuildProjectName)", Path.GetFileNameWithoutExtension(project.Name), StringComparison.Ordinal).Trim();
        }
        catch (XmlException error)
        {
            throw new ToolException($"{project.FullName}: The project's root namespace cannot be read. {error.Message}");
        }
    }

    private sealed class Options(string rootNamespace) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == "build_property.RootNamespace" ? rootNamespace : null;
            return value is not null;
        }
    }
}
