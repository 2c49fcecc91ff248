using System.Text;
using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>Reads a <c>*.chip.json</c> file.</summary>
internal static class ChipFileReader
{
    private const int MaxBytes = 1024 * 1024;

    public static bool IsDefinition(AdditionalText file) => file.Path.EndsWith(".chip.json", StringComparison.OrdinalIgnoreCase);

    public static ChipSource Read(AdditionalText file, string rootNamespace, CancellationToken cancellation)
    {
        SourceText? text = file.GetText(cancellation);
        var spans = new List<TextSpan> { default };
        var problems = new ProblemList();
        ObjectNode? tree = null;
        ObjectNode? salvage = null;
        if (text is null)
        {
            problems.Add(DefinitionRules.BadJson, 0, "The file cannot be read as text. Save it as UTF-8.");
        }
        else if (text.Length > MaxBytes || Encoding.UTF8.GetByteCount(text.ToString()) > MaxBytes)
        {
            problems.Add(
                DefinitionRules.TooLarge,
                0,
                "The file is larger than 1 MiB, which no definition needs. If it is something else, do not end its name in .chip.json.");
        }
        else
        {
            tree = JsonParser.Parse(text.ToString(), spans, problems);
            salvage = tree ?? JsonSalvager.Read(text.ToString());
        }

        var draft = new ChipDraft
        {
            Origin = file.Path,
            IsFile = true,
            Tree = tree,
            Salvage = salvage,
            Type = salvage is null ? null : TypeOf(salvage, rootNamespace),
            Problems = [.. problems.Found],
        };
        return new ChipSource(
            draft,
            [.. spans.Select(span => new SourceSpan(file.Path, span, span == default ? default : text!.Lines.GetLinePositionSpan(span)))]);
    }

    private static TypeDeclaration? TypeOf(ObjectNode tree, string rootNamespace)
    {
        string? given = tree.TextOf("namespace");
        if (tree.TextOf("name") is not string name || !Names.IsValid(name) || !Names.IsValidNamespace(given ?? ""))
        {
            return null;
        }

        string[] parts = (given ?? Names.Repair(rootNamespace)).Split(['.'], StringSplitOptions.RemoveEmptyEntries);
        string space = string.Join(".", parts.Select(EscapeAsRoslynDoes));
        string shownName = name == "record" ? CSharpText.Identifier(name) : EscapeAsRoslynDoes(name);
        return new TypeDeclaration(space, [], name, space.Length == 0 ? $"global::{shownName}" : $"global::{space}.{shownName}");
    }

    /// <summary>Panels look a chip up by the full name that Roslyn shows for its symbol.</summary>
    private static string EscapeAsRoslynDoes(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;
}
