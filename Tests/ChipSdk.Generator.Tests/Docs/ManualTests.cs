using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Tests.Docs;

public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. FindPages()];

    public static TheoryData<string, int> Examples
    {
        get
        {
            var examples = new TheoryData<string, int>();
            foreach (string page in FindPages())
            {
                foreach (DocExample example in DocExample.AllIn(page))
                {
                    examples.Add(page, example.Line);
                }
            }

            return examples;
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task AnExampleCompilesOrGivesTheErrorThatItShows(string page, int line)
    {
        DocExample example = DocExample.AllIn(page).Single(candidate => candidate.Line == line);

        string? surprise = await ExampleCompiler.FindSurpriseAsync(example);

        Assert.True(surprise is null, surprise);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFileAndAHeading(string page)
    {
        string path = Repository.PathOf(page);
        Assert.All(LocalLink().Matches(File.ReadAllText(path)), link =>
        {
            string target = link.Groups["file"].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, link.Groups["file"].Value);
            Assert.True(Path.Exists(target), $"{link.Value} leads nowhere.");
            if (link.Groups["heading"].Success)
            {
                IEnumerable<string> anchors = File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf);
                Assert.True(anchors.Contains(link.Groups["heading"].Value), $"{link.Value} leads to no heading.");
            }
        });
    }

    internal static string[] FindPages()
    {
        string[] manual = Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories);
        IEnumerable<string> packages = Directory.GetDirectories(Repository.PathOf("Runtime")).Select(folder => Path.Combine(folder, "README.md"));
        IEnumerable<string> pages = manual.Concat(packages).Select(path => Path.GetRelativePath(Repository.Root, path));
        return [.. pages.Order(), "README.md", "CHANGELOG.md", "Definitions/README.md"];
    }

    private static string AnchorOf(string heading)
    {
        IEnumerable<char> kept = heading.TrimStart('#', ' ').Where(character => char.IsLetterOrDigit(character) || character is ' ' or '-');
        return string.Concat(kept).Replace(' ', '-').ToLowerInvariant();
    }

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<heading>[\w-]+))?\)")]
    private static partial Regex LocalLink();
}
