using System.Drawing;
using System.Text.RegularExpressions;

namespace ChipSdk.Tool.Loading;

/// <summary>Finds the board that an argument names: a shipped one, <c>FILE.cs</c>, or <c>FILE.cs:CLASS</c>.</summary>
internal static partial class BoardLoader
{
    /// <summary>Loads the board or a chain of them, and adds the paths of its files to <paramref name="filesRead"/>.</summary>
    public static PanelDescription Load(string nameOrPath, Size? chain = null, List<string>? filesRead = null)
    {
        Match file = FileAndClass().Match(nameOrPath);
        List<SourceFile> files = file.Success ? Neighbors.With(SourceFile.Read(file.Groups["path"].Value)) : [];
        filesRead?.AddRange(files.Select(each => each.Path));
        Type board = file.Success ? Build(files, file.Groups["class"].Value) : Shipped.FindBoard(nameOrPath);
        return chain is Size copies ? BuildChain(board, files, copies) : GeneratedTypes.PanelOf(board);
    }

    private static Type Build(List<SourceFile> files, string className)
    {
        string path = files[0].Path;
        string[] declared = [.. Declarations.TypesIn(files[0].Root)];
        Type[] panels = Array.FindAll(GeneratedTypes.PanelsIn(Compiler.Build(files)), panel => declared.Contains(panel.Name));
        if (panels.Length == 0)
        {
            throw new ToolException($"{path}: No class has a [Panel] attribute. Give the file in which the panel is declared.");
        }

        Type[] chosen = className.Length == 0 ? panels : Array.FindAll(panels, panel => panel.Name == className);
        return chosen.Length == 1
            ? chosen[0]
            : throw new ToolException($"{path}: Choose one of its panels: {string.Join(", ", panels.Select(panel => $"{path}:{panel.Name}"))}.");
    }

    private static PanelDescription BuildChain(Type board, List<SourceFile> files, Size copies)
    {
        PanelDescription one = GeneratedTypes.PanelOf(board);
        string size = one.Width == 0 ? "" : $"({one.Width * copies.Width}, {one.Height * copies.Height})";
        string name = $"{board.Name}Chain";

        // Digits and bars join into one row. Single LEDs and keys need a name for each board.
        string join = one.Digits.IsEmpty && one.Bars.IsEmpty ? "" : ", Join = true";
        string prefix = one.Leds.IsEmpty && one.Keys.IsEmpty ? "" : ", Name = \"Board\"";
        string source = $"""
            [ChipSdk.Panel{size}]
            [ChipSdk.Tile<{GeneratedTypes.NameInCode(board)}>(0, 0, Across = {copies.Width}, Down = {copies.Height}{join}{prefix})]
            partial class {name};
            """;
        return Compiler.BuildOwnPanel(name, source, files, $"--chain cannot join these {copies.Width * copies.Height} boards: ");
    }

    [GeneratedRegex(@"^(?<path>.*\.cs)(:(?<class>\w+))?$", RegexOptions.IgnoreCase)]
    private static partial Regex FileAndClass();
}
