using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>A location that holds on to no syntax tree.</summary>
internal readonly record struct SourceSpan(string Path, TextSpan Text, LinePositionSpan Lines)
{
    public static SourceSpan Of(Location location) => new(location.SourceTree!.FilePath, location.SourceSpan, location.GetLineSpan().Span);

    /// <summary>Gives a span in C# its tree back, so that an editor can underline it.</summary>
    public Location ToLocation(Compilation compilation)
    {
        string path = Path;
        SyntaxTree[] trees = [.. compilation.SyntaxTrees.Where(tree => tree.FilePath == path)];
        return trees.Length == 1 ? Location.Create(trees[0], Text) : Location.Create(Path, Text, Lines);
    }
}
