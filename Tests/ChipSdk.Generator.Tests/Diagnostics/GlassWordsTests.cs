using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Diagnostics;

/// <summary>What the generator says of an LCD or a VFD. Each case gives attributes, with ' for ".</summary>
public sealed class GlassWordsTests
{
    [Theory]
    [InlineData("Uses<Ht1621>, Led('A', 32, 0)", "Use SEG 0 to 31.")]
    [InlineData("Uses<Ht16515>, Led('A', 16, 0)", "Ht16515 has no SEG 16 with Coms = 12.")]
    [InlineData("Uses<Ht1621>, Bar('B', Rows = '1 1', Coms = '0')", "SEG 1 is listed twice.")]
    [InlineData("Uses<Ht1621>, Bar('B', Leds = '1')", "is not a SEG and a COM.")]
    [InlineData("Uses<Ht1621>, Digit('D', 0, 'a')", "is not a segment with its SEG and COM.")]
    [InlineData("Uses<Ht1621>, Led('A', 5, 1), Bar('B', Leds = '5/1')", "SEG 5, COM 1 of chip 0 is used by both the symbol A and the bar B. Give each segment a SEG and COM")]
    [InlineData("Uses<Ht16515>, Bar('B', Leds = '0/0', Color = Ink.Green), Bar('B', Leds = '1/0 2/0', Color = Ink.Red)", "2 red segments and 1 green")]
    public void AWiringMistakeIsToldInSegsAndSegments(string attributes, string message) => AssertSays($"Panel, {attributes}", message);

    [Fact]
    public void ATileHasSymbols() => AssertSays("Panel(32, 4), Tile<Ht1621>(0, 0, Name = 'Left')", "has no digits, bars or named symbols");

    [Fact]
    public void EachChipOfAMixedPanelHasItsOwnWords()
    {
        GeneratorRun run = Build("""[Panel, Uses<Ht1621>, Led("A", 99, 0), Uses<Ht1632C>, Led("B", 99, 0)] partial class Sign;""");

        Assert.Collection(
            run.Diagnostics.Select(diagnostic => diagnostic.GetMessage(null)),
            message => Assert.StartsWith("Ht1621 has no SEG 99", message, StringComparison.Ordinal),
            message => Assert.StartsWith("Ht1632C has no ROW 99", message, StringComparison.Ordinal));
    }

    [Fact]
    public void AMostlyEmptyMatrixLacksSegments() => Assert.Contains(
        "pixels of Sign have a segment",
        Assert.Single(Build("[Panel(320, 4), Tile<Ht1621>(0, 0)] partial class Sign;").Notes).GetMessage(null),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("""{ "rows": 65, "coms": 4 }""", "65 SEGs by 4 COMs")]
    [InlineData("""{ "rows": 8, "coms": 4, "stride": 2 }""", "each SEG takes 4 bits")]
    public void AModeOfADefinitionHasSegs(string mode, string message)
    {
        string definition = MadeUpChip.Json(modes: mode).Replace("\"format\": 1,", "\"format\": 1, \"display\": \"lcd\",", StringComparison.Ordinal);

        Assert.Contains(message, Assert.Single(Build("", definition).Diagnostics).GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void GeneratedCommentsSaySegToo()
    {
        GeneratorRun run = Build("""[Panel, Uses<Ht1621>, Led("Low", 5, 1), Digits("D", Rows = "a=8 b c d e f g", Coms = "0")] partial class Sign;""").AssertClean();

        string code = Assert.Single(run.Result.GeneratedSources).SourceText.ToString();
        Assert.Contains("Whether the symbol on SEG 5, COM 1 of chip 0 is lit.", code, StringComparison.Ordinal);
        Assert.DoesNotMatch("ROW|LED", code);
    }

    private static void AssertSays(string attributes, string expected)
    {
        string message = Assert.Single(Build($"[{attributes}] partial class Sign;".Replace('\'', '"')).Diagnostics).GetMessage(null);

        Assert.Contains(expected, message, StringComparison.Ordinal);
        Assert.DoesNotMatch("ROW|LED", message);
    }
}
