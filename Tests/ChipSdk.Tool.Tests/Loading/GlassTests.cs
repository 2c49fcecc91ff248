using System.Diagnostics;
using ChipSdk.Tool.Tests.Decoding;

namespace ChipSdk.Tool.Tests.Loading;

/// <summary>A glass from its pin table and a chip, with no C#.</summary>
public sealed class GlassTests : IDisposable
{
    private const string Table = """
        PIN,1,2,3,4,5,6
        COM1,MINUS,2A,2B,kg,L1,--
        COM2,1BC,2F,2G,"a,b",L2,--
        COM3,1DP,2E,2C,2D,--,°C
        """;

    private readonly Folder _folder = new();
    private readonly string _path;

    public GlassTests() => _path = _folder.Write("Scale.glass.csv", Table);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void ANumberIsShownWithItsSignAndItsHalfDigit()
    {
        ToolRun run = ToolRun.Of("show", "-1.5", "--glass", _path, "--chip", "Ht1621");

        Assert.StartsWith("Digits: \"-1.5\"\n", run.Success());
        Assert.Empty(run.Error);
    }

    /// <summary>Only the tool's own process runs with invariant globalization, where the framework composes nothing.</summary>
    [Fact]
    public async Task AnAccentThatIsSavedApartStaysInASymbolsName()
    {
        string path = _folder.Write("Apart.glass.csv", "PIN,1,2\nCOM1,DE\u0301FAUT,D\u00E9faut");
        string[] arguments = [typeof(CommandLine).Assembly.Location, "show", "--test", "--glass", path, "--chip", "Ht1621"];

        using Process tool = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardError = true })!;

        Assert.Contains("would both be called D\u00E9faut", await tool.StandardError.ReadToEndAsync());
    }

    [Fact]
    public void ANumberThatIsCutOffGetsANote() =>
        Assert.StartsWith("note: The text does not fit on the digits.", ToolRun.Of("show", "-1.55", "--glass", _path, "--chip", "Ht1621").Error);

    [Fact]
    public void TheReadingsOfATappedGlassArePrintedAsCsv()
    {
        // On the HT1621, address n is SEG n, and the first bit of its word is COM 0. The glass is on SEG 8 to 13.
        string capture = Traffic.Csv("101 001000 1110 1000 1010 1100 1100 0000", "101 001000 0000 1100 0110 0010 1000 0010");

        ToolRun run = ToolRun.WithInput(capture, "decode", "-", "--glass", _path, "--chip", "Ht1621", "--segs", "8-13", "--bars", "Load=L1-L2", "--csv");

        Assert.Equal("Time [s],Digits,Load,kg,\"a,b\",°C\n0.000068,-1.7,2,1,1,0\n0.000136,5,1,0,0,1\n", run.Success());
    }

    [Fact]
    public void ProbingWritesTheTableAgain()
    {
        ToolRun run = ToolRun.Of("probe", "--chip", "Ht1621", "--simulate", _path, "--auto", "--table", "--coms", "3");

        string[] rows = run.Success().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal($"PIN,{string.Join(',', Enumerable.Range(1, 32))}", rows[0]);
        Assert.Equal(Table.Split('\n').Skip(1).Select((row, com) => $"COM{com}{row[4..]}{string.Concat(Enumerable.Repeat(",--", 26))}"), rows.Skip(1));
        Assert.Contains("SEG 0, COM 1: [none] 1BC", run.Error);
        Assert.DoesNotMatch("ROW|LED", run.Error);
    }

    [Fact]
    public void ProbingWritesSharedSegmentsAndTheSignAsAttributes() => Assert.Contains(
        "[Digit(\"Digits\", 0, \"bc=0/1 dp=0/2 minus=0/0\")]",
        ToolRun.Of("probe", "--chip", "Ht1621", "--simulate", _path, "--auto", "--coms", "3").Success());

    [Fact]
    public void AMistakeInTheTableIsShownAtItsCell()
    {
        string path = _folder.Write("Twice.glass.csv", Table.Replace("°C", "kg", StringComparison.Ordinal));

        Assert.StartsWith($"{path}(4,", ToolRun.Of("show", "1", "--glass", path, "--chip", "Ht1621").Error);
    }

    [Fact]
    public void EveryArgumentOfGlassIsAnOption()
    {
        string path = _folder.Write("Star.glass.csv", "PIN,1,2,3,4\nCOM1,1A,1B,1C,1D\nCOM2,1E,1F,1G,1H\nCOM3,1I,1J,1K,1L\nCOM4,1M,1N,T1,");
        string[] show = ["show", "K", "--glass", path, "--chip", "Ht1621"];

        Assert.Contains("\n  f h j k b", ToolRun.Of(show).Error);
        Assert.Equal("Digits: \"K\"\nBell: off\n", ToolRun.Of([.. show, "--letters", "G=g1, H=g2, I=h", "--rename", "T1=Bell"]).Success());
        Assert.Contains("Coms lists 2", ToolRun.Of([.. show, "--com-order", "1-0"]).Error);
    }

    [Fact]
    public void APanelInAFileFindsItsTable()
    {
        string board = _folder.Write("Scale.cs", """using ChipSdk; [Panel] [Uses<ChipSdk.Chips.Ht1621>] [Glass("Scale.glass.csv")] partial class Scale;""");

        Assert.StartsWith("Digits: \"12\"\n", ToolRun.Of("show", "12", "--board", board).Success());
    }
}
