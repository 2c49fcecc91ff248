namespace ChipSdk.Tool.Tests.Checking;

public sealed class CheckTests : IDisposable
{
    private const string Definition = """
        {
          "format": 1,
          "name": "Tiny",
          "summary": "A [red]small\u001b[2J chip.",
          "bus": { "kind": "serial", "ids": { "command": "100", "write": "101" }, "addressBits": 3, "commandBits": 8, "timing": { "writePulse": "1.5us" } },
          "ram": { "wordBits": 4, "bitOrder": "lsbFirst", "order": "byRow", "modes": [{ "rows": 2, "coms": 8 }] },
          "commands": {
            "On": { "code": "0001-XXXX", "role": "displayOn", "summary": "Lights it." },
            "Dim": { "code": "1Xdd-dXXX", "role": "brightness", "fields": { "d": { "name": "level", "from": 1, "to": 7 } } }
          }
        }
        """;

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<Project />", "My_App")]
    [InlineData("<Project><PropertyGroup><RootNamespace>Acme.Signs</RootNamespace></PropertyGroup></Project>", "Acme.Signs")]
    public void AChipIsInTheRootNamespaceOfItsProject(string project, string space)
    {
        _folder.Write("My App.csproj", project);
        _folder.Write("Tiny.chip.json", Definition);
        string board = _folder.Write("Board.cs", $"using ChipSdk; using {space}; [Panel(2, 8), Tile<Tiny>(0, 0)] partial class Board;");

        Assert.Equal(8, ToolRun.Of("show", "!", "--board", board).Success().Count('\n'));
    }

    [Fact]
    public void AShippedDefinitionCanBeCheckedWhereItLies() =>
        Assert.Contains("Tone2K", ToolRun.Of("check", Repository.PathOf("Definitions/Chips/Ht1622.chip.json")).Success());

    [Fact]
    public void AChipThatNoPanelCanLightIsRefusedWithoutAPlaceThatDoesNotExist()
    {
        string path = _folder.Write("Tiny.chip.json", Definition.Replace("\"role\": \"displayOn\", ", ""));

        ToolRun run = ToolRun.Of("show", "Hi", "--chip", path);

        Assert.StartsWith("chipsdk: A panel cannot start Tiny: no command plays the role displayOn", run.Error);
    }

    [Fact]
    public void AGoodDefinitionIsPrintedAsTheDatasheetHasIt()
    {
        string report = ToolRun.Of("check", _folder.Write("Tiny.chip.json", Definition)).Success();

        Assert.Matches(@"\nSummary +A \[red\]small.*chip\.\n", report);
        Assert.DoesNotContain('\e', report);
        Assert.Matches(@"\nWrite frame +101, A2 to A0, then words\nRead frame +none\nWR low, WR high +at least 1.5 µs\n", report);
        Assert.EndsWith(
            """
            Command     Code       Role        Summary
            On          0001-XXXX  displayOn   Lights it.
            Dim         1Xdd-dXXX  brightness
              level: 1  ..00-0...
              level: 7  ..11-0...

            RAM map of 2 ROW × 8 COM: 4 words, as address.bit
                  COM0 COM1 COM2 COM3 COM4 COM5 COM6 COM7
            ROW0  00.0 00.1 00.2 00.3 01.0 01.1 01.2 01.3
            ROW1  02.0 02.1 02.2 02.3 03.0 03.1 03.2 03.3

            """,
            report);
    }

    [Fact]
    public void AShippedI2cChipHasItsAddressesAndRegisters()
    {
        string report = ToolRun.Of("check", "HT16K33").Success();

        Assert.Matches(@"\nBus +I2C, addresses 0x70 to 0x77\nWrite pointer +0000-aaaa\n", report);
        Assert.Matches(@"\nKeys +0100-0000 +6 ", report);
        Assert.Matches(@"\nROW15 +01.7 03.7 ", report);
    }

    [Theory]
    [InlineData("Ht16515", @"\nDrives +VFD\nBus +SPI, each byte LSB first\nAnswers on +a line of its own\nWrite pointer +11aa-aaaa\nRead pointer +none\n")]
    [InlineData("Ht16515", @"\nBefore an answer +at least 2 µs\n(.*\n)*RAM word +8 bits, D0 first\nBefore a RAM access +DataSetting\(false, false\)\n")]
    [InlineData("Ht16515", @"\n  grids: Twelve +\.{4}-1XXX\n(.*\n)*  sixteenths: 10 +\.{4}-\.011\n")]
    [InlineData("Ht16515", @"keys that are down, as byte.bit\n +K0 +K1\nKS1 +00.0 00.1\n(.*\n)*KS16 +03.6 03.7\n")]
    [InlineData("Ht16C24", @"\n  coms: Sixteen +\.{4}-\.{4} \.{4}-1\.0\.\n(.*\n)*LcdVoltage .* contrast (.*\n)*  contrast: 1 +\.{4}-\.{4} \.{4}-1111\n")]
    [InlineData("Ht16D35A", @"\nDummy bytes in a read +1\n(.*\n)*Between bytes +at least 2 µs\n(.*\n)*  needs +0011-1000-XXXX-XX1X\n(.*\n)*  then wait 5 ms\n")]
    [InlineData("Ht16D35A", @"\nMask +1000-1000-XXXa-aaaa +1000-1001-XXXa-aaaa +28 +00 (.*\n)*ROW1 +01.7 01.6 ")]
    [InlineData("Ht16D35B", @"pixel's 6\nThe pointer skips 4 addresses after every 28.\n.*\nROW0 +00.0 20.0 ")]
    [InlineData("Tm1621D", @"\nSEG9 +09.0 09.1 09.2 09.3\n")]
    public void EachChoiceOfTheFormatIsInTheReport(string chip, string pattern) => Assert.Matches(pattern, ToolRun.Of("check", chip).Success());

    [Theory]
    [InlineData("\"wordBits\": 4", "\"wordBits\": 5", "(6,24): error CHIP")]
    [InlineData("\"role\": \"displayOn\"", "\"r\\u001bole\": \"displayOn\"", "(8,34): error CHIP")]
    [InlineData("\"Tiny\",", "\"Tiny\"", "error CHIP001")]
    public void AMistakeIsTheCompilersOwnDiagnostic(string right, string wrong, string diagnostic)
    {
        string path = _folder.Write("Tiny.chip.json", Definition.Replace(right, wrong, StringComparison.Ordinal));

        ToolRun run = ToolRun.Of("check", path);

        Assert.Equal((1, ""), (run.ExitCode, run.Out));
        Assert.StartsWith(path, run.Error);
        Assert.Contains(diagnostic, run.Error);
        Assert.Matches(@"^\P{C}*\n\z", run.Error);
        Assert.Equal(run with { ExitCode = 2 }, ToolRun.Of("show", "Hi", "--chip", path));
    }

    [Fact]
    public void ADefinitionCanExtendOneBesideIt()
    {
        _folder.Write("base.chip.json", Definition);
        _folder.Write("Middle.chip.json", """{ "format": 1, "name": "Middle", "extends": "Tiny" }""");
        string path = _folder.Write("Top.chip.json", """{ "format": 1, /* "name": "Tiny" */ "name": "Top", "extends": "Middle" }""");

        Assert.Matches(@"(?s)^Chip +Top\n.*\nDim +1Xdd-dXXX", ToolRun.Of("check", path).Success());
    }

    [Fact]
    public void AHugeFileIsNotRead() =>
        ToolRun.Of("check", _folder.Write("Huge.chip.json", new byte[5 << 20])).AssertFails("larger than 4 MiB");
}
