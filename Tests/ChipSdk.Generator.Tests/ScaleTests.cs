using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests;

public sealed class ScaleTests
{
    [Theory]
    [InlineData("Sure3208")]
    [InlineData("JyMcu3208")]
    public void CodeGrowsNoFasterThanTheWall(string board)
    {
        int LinesFor(int rows) => Build(Wall(board, rows)).TextOf("Sign").Count(letter => letter == '\n');

        (int for64, int for128, int for256) = (LinesFor(4), LinesFor(8), LinesFor(16));

        // Long tables and methods are cut into parts, which costs a few lines now and then.
        Assert.InRange(for256 - for128, 1, 2.05 * (for128 - for64));
        Assert.InRange(for256, 256, 256 * 12);
    }

    [Fact]
    public void AWallInOneAttributeIsTheWallIn256()
    {
        IEnumerable<string> tiles = Enumerable.Range(0, 256).Select(chip => $"[Tile<Sure3208>({chip % 16 * 32}, {chip / 16 * 8})]");

        GeneratorRun oneByOne = Build($"[Panel(512, 128)] {string.Concat(tiles)} partial class Sign;");

        Assert.Equal(Build(Wall("Sure3208", rows: 16)).GeneratedText, oneByOne.AssertClean().GeneratedText);
    }

    [Fact]
    public void TheLargestPanelIsGenerated()
    {
        GeneratorRun run = Build("[Panel(4096, 4096), Tile<Sure3208>(0, 4032, Across = 128, Down = 8)] partial class Sign;");

        Assert.Empty(run.Diagnostics);
        Assert.Contains("on 1024 × Ht1632C", run.TextOf("Sign"), StringComparison.Ordinal);
    }

    [Fact]
    public void LongTablesAreBuiltInPartsAndKeepTheirOrder()
    {
        GeneratorRun run = Build("""
            [Panel(32, 8), Uses<Ht1632C>, Block(0, 0, Rows = "0 2 4 6 8 10 12 14 16 18", Coms = "0 2 4 6"), Bar("Level", Rows = "20-31", Coms = "0-7")]
            partial class Board;
            [Panel(448, 8), Tile<Board>(0, 0, Across = 14, Name = "At")] partial class Sign;
            """);

        PanelDescription sign = run.Load().DescriptionOf("Sign");

        Assert.Contains(".. Blocks1(),", run.TextOf("Sign"), StringComparison.Ordinal);
        Assert.Equal(Enumerable.Range(0, 14 * 40).Select(block => block / 40), sign.Blocks.Select(block => block.First.Chip));
        Assert.Equal(Enumerable.Range(0, 14).Select(board => $"At{board}Level"), sign.Bars.Select(bar => bar.Name));
    }

    [Fact]
    public void DeepNestingNeedsNoStack()
    {
        // A library that only the compiler has seen, so that just the outermost panel is generated.
        const int Depth = 3001;
        const int SmallStack = 256 * 1024;
        IEnumerable<string> levels = Enumerable.Range(1, Depth)
            .Select(level => $"[Panel(32, 8), Tile<Level{level - 1}>(0, 0, Mirror = true)] public class Level{level};");
        string source = Usings + "[Panel(32, 8), Tile<Ht1632C>(0, 0)] public class Level0;" + string.Concat(levels);
        MetadataReference library = Build("").Output.RemoveAllSyntaxTrees().AddSyntaxTrees(CSharpSyntaxTree.ParseText(source)).ToMetadataReference();
        GeneratorRun? deep = null;

        var thread = new Thread(() => deep = Build($"[Panel(32, 8), Tile<Level{Depth}>(0, 0)] partial class Sign;", [library]), SmallStack);
        thread.Start();
        thread.Join();

        Assert.Equal(Build("[Panel(32, 8), Tile<Ht1632C>(0, 0, Mirror = true)] partial class Sign;").GeneratedText, deep!.GeneratedText);
    }

    [Fact]
    public void NestingThatDoublesStopsAtTheLimit()
    {
        IEnumerable<string> levels = Enumerable.Range(1, 40).Select(level =>
            $"[Panel, Tile<Level{level - 1}>(Name = \"A\"), Tile<Level{level - 1}>(Name = \"B\")] partial class Level{level};");

        GeneratorRun run = Build("[Panel, Uses<Ht1621>, Led(\"Lit\", 0, 0)] partial class Level0;" + string.Concat(levels));

        Assert.Equal("CHIP116", Assert.Single(run.Diagnostics).Id);
        Assert.Equal("Tile<Level10>(Name = \"B\")", run.TextAt(run.Diagnostics[0]));
    }

    private static string Wall(string board, int rows) => $"[Panel(512, {8 * rows}), Tile<{board}>(0, 0, Across = 16, Down = {rows})] partial class Sign;";
}
