using System.Text.RegularExpressions;
using ChipSdk.Descriptions;

namespace ChipSdk.Tool.Loading;

/// <summary>Finds the board that an argument names: a shipped one, <c>FILE.cs</c>, or <c>FILE.cs:CLASS</c>.</summary>
internal static partial class BoardLoader
{
    public static PanelDescription Load(string nameOrPath)
    {
        Match file = FileAndClass().Match(nameOrPath);
        return GeneratedTypes.PanelOf(file.Success ? Build(file.Groups["path"].Value, file.Groups["class"].Value) : Shipped.FindBoard(nameOrPath));
    }

    private static Type Build(string path, string className)
    {
        Type[] panels = GeneratedTypes.PanelsIn(Compiler.Build(Neighbors.With(SourceFile.Read(path))));
        if (panels.Length == 0)
        {
            throw new ToolException($"{path}: No class has a [Panel] attribute.");
        }

        Type[] chosen = className.Length == 0 ? panels : Array.FindAll(panels, panel => panel.Name == className);
        return chosen.Length == 1
            ? chosen[0]
            : throw new ToolException($"{path}: Choose one of its panels: {string.Join(", ", panels.Select(panel => $"{path}:{panel.Name}"))}.");
    }

    [GeneratedRegex(@"^(?<path>.*\.cs)(:(?<class>\w+))?$", RegexOptions.IgnoreCase)]
    private static partial Regex FileAndClass();
}
