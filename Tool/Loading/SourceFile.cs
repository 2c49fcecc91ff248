using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Tool.Loading;

/// <summary>A definition, a glass table or a C# file, as the compiler takes it.</summary>
internal sealed class SourceFile(string path, string text) : AdditionalText
{
    public const string DefinitionEnding = ".chip.json";
    public const string GlassEnding = ".glass.csv";

    /// <summary>Above the generator's own limit, so that its diagnostic is the one that users see.</summary>
    public const int MaxSize = 4 << 20;

    public override string Path => path;

    public string Text => text;

    public bool IsDefinition => IsDefinitionPath(path);

    public bool IsCode => IsCodePath(path);

    /// <summary>The syntax of a C# file.</summary>
    public SyntaxNode Root => field ??= CSharpSyntaxTree.ParseText(GetText(), Declarations.Language, path).GetRoot();

    public static bool IsCodePath(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    public static bool IsGlassPath(string path) => path.EndsWith(GlassEnding, StringComparison.OrdinalIgnoreCase);

    public static bool IsDefinitionPath(string path) => path.EndsWith(DefinitionEnding, StringComparison.OrdinalIgnoreCase);

    public static SourceFile Read(string path)
    {
        using FileStream file = File.OpenRead(InputFile.Check(path));
        byte[] bytes = FileBytes.Read(file, MaxSize)
            ?? throw new ToolException($"{path}: The file is larger than {MaxSize >> 20} MiB, which no chip or board needs.");
        return new SourceFile(path, new StreamReader(new MemoryStream(bytes)).ReadToEnd());
    }

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}
