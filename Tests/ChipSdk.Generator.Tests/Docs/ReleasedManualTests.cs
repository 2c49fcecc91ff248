namespace ChipSdk.Generator.Tests.Docs;

/// <summary>A program that follows the released manual keeps compiling, or the changelog has its step.</summary>
public class ReleasedManualTests
{
    /// <summary>The folder into which <c>.ci/run</c> takes the released manual from the history.</summary>
    private static readonly string? s_release = Environment.GetEnvironmentVariable("RELEASED_MANUAL");

    [WithReleasedManualFact]
    public async Task EachExampleCompilesOrHasItsStepInTheChangelog()
    {
        string changelog = await File.ReadAllTextAsync(Repository.PathOf("CHANGELOG.md"));
        List<string> faults = [];
        int examples = 0;
        foreach (string path in Directory.GetFiles(s_release!, "*.md", SearchOption.AllDirectories))
        {
            foreach (DocExample example in DocExample.AllIn(path))
            {
                examples++;
                string mark = $"<!-- step for: {Path.GetRelativePath(s_release!, path)}:{example.Line} -->";
                string? surprise = await ExampleCompiler.FindSurpriseAsync(example);
                if (changelog.Contains(mark, StringComparison.Ordinal) != (surprise is not null))
                {
                    faults.Add(surprise is null ? $"The changelog has no need of {mark}" : $"The changelog lacks {mark}\n{surprise}");
                }
            }
        }

        Assert.NotEqual(0, examples);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private sealed class WithReleasedManualFactAttribute : FactAttribute
    {
        public WithReleasedManualFactAttribute() => Skip = s_release is null ? "RELEASED_MANUAL does not name the released manual's folder." : null;
    }
}
