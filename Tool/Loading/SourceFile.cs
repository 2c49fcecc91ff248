using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Tool.Loading;

/// <summary>A definition or a C# file, as the compiler takes it.</summary>
internal sealed class SourceFile(string path, string text) : AdditionalText
{
    public const string DefinitionEnding = ".chip.json";

    /// <summary>Above the generator's own limit, so that its diagnostic is the one that users see.</summary>
    public const int MaxSize = 4 << 20;

    public override string Path => path;

    public string Text => text;

    public bool IsDefinition => IsDefinitionPath(path);

    public static bool IsDefinitionPath(string path) => path.EndsWith(DefinitionEnding, StringComparison.OrdinalIgnoreCase);

    public static SourceFile Read(string path)
    {
        using var reader = new StreamReader(InputFile.Open(path));
        char[] buffer = new char[MaxSize + 1];
        int length = reader.ReadBlock(buffer);
        return length <= MaxSize
            ? new SourceFile(path, new string(buffer, 0, length))
            : throw new ToolException($"{path}: The file is larger than {MaxSize >> 20} MiB, which no chip or board needs.");
    }

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}
