using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Tests.Docs;

/// <summary>
/// A block of C#, or a whole definition, in a page of the manual. docs/reference/architecture.md describes the comments that go before one.
/// </summary>
/// <param name="Line">The line of the opening fence, from 1.</param>
/// <param name="Code">The C#; empty for a definition.</param>
/// <param name="Given">The declarations that the block assumes.</param>
/// <param name="Error">The id of the error that it must give, or null.</param>
/// <param name="ShowsItsUsings">Whether it is a whole file, which gets only the usings that a new project has.</param>
/// <param name="Definitions">The page's definitions up to here.</param>
internal sealed partial record DocExample(
    int Line, string Code, string Given, string? Error, bool ShowsItsUsings, (string Path, string Text)[] Definitions)
{
    /// <summary>The file in docs/images that shows the PNG which the block saves, or null.</summary>
    public string? Picture { get; init; }

    /// <summary>The block as one program: types may stand only after the statements.</summary>
    public string Program
    {
        get
        {
            Match firstType = TypeStart().Match(Given);
            int split = firstType.Success ? firstType.Index : Given.Length;
            string usings = string.Concat(UsingDirective().Matches(Code).Select(match => match.Value));
            return $"{usings}{Given[..split]}\n{UsingDirective().Replace(Code, "")}\n{Given[split..]}";
        }
    }

    public static IEnumerable<DocExample> AllIn(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        var definitions = new Dictionary<string, string>();
        foreach (Match block in Block().Matches(text))
        {
            string? error = Comment(block, "error");
            var visible = new Dictionary<string, string>(definitions);
            string code = block.Groups["code"].Value;
            if (Comment(block, "file") is string file)
            {
                visible[file] = code;
                definitions = error is null ? visible : definitions;
                code = "";
            }
            else if (block.Groups["language"].Value != "csharp")
            {
                continue;
            }

            int line = text.AsSpan(0, block.Groups["language"].Index).Count('\n') + 1;
            bool showsItsUsings = Comment(block, "usings") == "shown";
            (string, string)[] files = [.. visible.Select(pair => (pair.Key, pair.Value))];
            yield return new DocExample(line, code, Comment(block, "given") ?? "", error, showsItsUsings, files)
            {
                Picture = Comment(block, "picture"),
            };
        }
    }

    private static string? Comment(Match block, string key)
    {
        int index = block.Groups["key"].Captures.Select(capture => capture.Value).ToList().IndexOf(key);
        return index < 0 ? null : block.Groups["value"].Captures[index].Value;
    }

    [GeneratedRegex(@"(<!-- (?<key>\w+): (?<value>[^\n]*?) -->\n)*^```(?<language>\w+)\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?<=^|[;}] )\[[A-Z]")]
    private static partial Regex TypeStart();

    [GeneratedRegex(@"^using (static )?[\w.]+( = [\w.]+)?;.*\n", RegexOptions.Multiline)]
    private static partial Regex UsingDirective();
}
