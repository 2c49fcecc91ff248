namespace ChipSdk.Tests.Common;

/// <summary>Holds an example of the manual to the test that draws the picture under it.</summary>
internal static class ManualPage
{
    /// <summary>
    /// Asserts that the C# block above a picture stands in a test's source, line for line, but for its usings.
    /// The test may give an animator its clock, as <c>new Animator(sign, time)</c>.
    /// </summary>
    public static void AssertExampleIsIn(string testFile, string page, string picture)
    {
        string[] lines = File.ReadAllLines(Repository.PathOf(page));
        int pictureLine = Array.FindIndex(lines, line => line.EndsWith($"images/{picture})", StringComparison.Ordinal));
        Assert.True(pictureLine >= 2 && lines[pictureLine - 2] == "```", $"{page} has no example just above {picture}.");

        int opening = Array.LastIndexOf(lines, "```csharp", pictureLine);
        IEnumerable<string> example = lines[(opening + 1)..(pictureLine - 2)].Where(line => !IsUsingDirective(line));
        string test = Join(File.ReadLines(Repository.PathOf(testFile)))
            .Replace("new Animator(sign, time)", "new Animator(sign)", StringComparison.Ordinal);

        // The braces keep the test from drawing anything more.
        Assert.Contains(Join(["{", .. example, "}"]), test, StringComparison.Ordinal);
    }

    private static bool IsUsingDirective(string line) =>
        line.StartsWith("using ", StringComparison.Ordinal) && !line.Contains('=', StringComparison.Ordinal);

    private static string Join(IEnumerable<string> lines) =>
        string.Join('\n', lines.Select(line => line.Trim()).Where(line => line.Length > 0));
}
