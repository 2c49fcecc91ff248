namespace ChipSdk.Tool.Tests.Showing;

public sealed class TestPatternTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void EveryPartOfABoardShowsSomething()
    {
        string board = _folder.Write("Meter.cs", """
            using ChipSdk;
            [Panel(8, 8), Uses<ChipSdk.Chips.Ht1632C>, Block(0, 0, Rows = "0-7")]
            [Digits("Volts", Rows = "8-10", Coms = "a b c d e f g dp"), Digits("Amps", Rows = "11-12", Coms = "a b c d e f g dp")]
            [Bar("Load", Rows = "13", Coms = "0-5"), Led("Hold", 14, 0), Led("event", 14, 1)]
            partial class Meter;
            """);

        ToolRun run = ToolRun.Of("show", "--test", "--board", board);

        Assert.StartsWith("#######.\n", run.Success());
        Assert.EndsWith("Volts: \"123\"\nAmps: \"12\"\nLoad: ###...\nHold: on\nevent: on\n", run.Out);
        Assert.EndsWith("Each row of digits counts 1, 2, 3 from the left. The lower half of each bar is lit. Every single LED is lit.\n", run.Error);
    }

    [Fact]
    public void ABoardNeedsNoMatrixAndNoDigits()
    {
        ToolRun run = ToolRun.Of("show", "--test", "--board", "AdafruitBargraph24");

        Assert.Contains(new string('Y', 12) + new string('.', 12), run.Success());
        Assert.Equal("note: The lower half of each bar is lit.\n", run.Error);
    }
}
