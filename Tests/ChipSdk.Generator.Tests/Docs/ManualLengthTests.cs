namespace ChipSdk.Generator.Tests.Docs;

/// <summary>Keeps the manual short enough to read. Words are counted as by <c>wc -w</c>, with code and tables.</summary>
public class ManualLengthTests
{
    [Fact]
    public void TheGuideStaysShort() => Assert.InRange(CountWords(SearchOption.TopDirectoryOnly), 1, 15_000);

    [Fact]
    public void TheGuideAndTheReferenceTogetherStayShort() => Assert.InRange(CountWords(SearchOption.AllDirectories), 1, 39_000);

    private static int CountWords(SearchOption folders) => Directory.GetFiles(Repository.PathOf("docs"), "*.md", folders)
        .Sum(page => File.ReadAllText(page).Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Length);
}
