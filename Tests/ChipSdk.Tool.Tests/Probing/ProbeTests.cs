using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Probing;

namespace ChipSdk.Tool.Tests.Probing;

public sealed class ProbeTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheAdafruit16x24CompilesToTheWiringOfItsDriver()
    {
        PanelDescription probed = Compile(Probe("Ht1632C", "Adafruit16x24"));

        Assert.Equal(16, probed.Chips[0].Mode.Coms);
        Assert.Equal(MapOf(24, 16, (x, y) => ((8 * (x / 8)) + (y % 8), (8 * (y / 8)) + (x % 8))), MapOf(probed));
    }

    [Fact]
    public void TheJyMcu3208CompilesToTheWiringOfItsDriver()
    {
        PanelDescription probed = Compile(Probe("Ht1632C", "JyMcu3208"));

        Assert.Equal(8, probed.Chips[0].Mode.Coms);
        Assert.Equal(MapOf(32, 8, (x, y) => ((8 * (x / 8)) + y, x % 8)), MapOf(probed));
    }

    [SharedTheory]
    [InlineData("adafruit-16x24")]
    [InlineData("jy-mcu-3208")]
    [InlineData("sure-3216")]
    public void AProbedBoardCompilesToItsMeasuredMap(string board)
    {
        IEnumerable<string[]> measured = File.ReadLines(Repository.SharedPath($"boards/{board}.csv")).Skip(1).Select(line => line.Split(','));
        PanelDescription probed = Compile(Probe("Ht1632C", board));

        Assert.Equal(measured.Select(led => $"{led[0]},{led[1]},{(probed.IsTwoColor ? led[2] : "none")},{led[3]},{led[4]},{led[5]}").Order(), MapOf(probed));
    }

    [Fact]
    public void AFullColourBoardComesBackWithEveryLedInItsPlace()
    {
        PanelDescription probed = Compile(Probe("Ht16D35A", "UnicornHatMini"));

        Assert.Equal(357, LedsOf(probed).Count());
        Assert.Equal(LedsOf(Boards.UnicornHatMini.Description), LedsOf(probed));

        static IEnumerable<string> LedsOf(PanelDescription panel) => (
            from block in panel.Blocks
            from y in Enumerable.Range(block.Y, block.Height)
            from x in Enumerable.Range(block.X, block.Width)
            select $"{x},{y},{block.Channel},{block.PixelBits},{block.BitAt(x, y)}").Order();
    }

    [Fact]
    public void TheModeAndTheDriveAreFoundByTrying() =>
        Assert.Contains("[Uses<Ht1632>(Coms = 16, Drive = ComDrive.PMos)]\n[Block(0, 0)]\n", Probe("Ht1632", "SureDP016"));

    // The HT16D33's first mode is the grey one, which a tile gets unless it says otherwise.
    [Fact]
    public void AModeWithoutLevelsIsNamedWhereTheChipAlsoHasLevels() => Assert.Equal(
        ["Coms = 16, PixelBits = 8", "Coms = 16, PixelBits = 1"],
        ProbeSetup.Candidates(Chips.Ht16D33A.Description, count: 1, coms: null, drive: null).Select(setup => setup.ToString()));

    [Fact]
    public void AMixedBoardOfAUsersChipComesBackAsItWasDeclared()
    {
        const string Declaration = """
            using ChipSdk;
            using Lab.@internal;

            [Panel(6, 3)]
            [Uses<Mine>(Coms = 8, Drive = ComDrive.NMos)]
            [Block(0, 0, Rows = "9 3-1", Coms = "2 0-1", Color = Ink.Red)]
            [Block(0, 0, Rows = "20-23", Coms = "5-7", Color = Ink.Green)]
            [Block(4, 0, Rows = "30-32", Coms = "7-6", Mirror = true, Rotation = Rotation.Cw270)]
            [Digit("Volts", 0, "a=40/0 b=40/1 c=40/2 d=40/3 e=40/4 f=40/5 g=40/6 dp=41/0")]
            [Bar("Level", Leds = "42/3 41/7")]
            [Led("Alarm", row: 9, com: 7)]
            partial class MyBoard;

            """;
        string chip = _folder.Write("Mine.chip.json", """{ "format": 1, "name": "Mine", "namespace": "Lab.internal", "extends": "Ht1635D" }""");

        Assert.Equal(Declaration, Probe(chip, _folder.Write("Meter.cs", Declaration)));
    }

    [Fact]
    public void ABoardOfDigitsIsProbedLedByLed() =>
        Assert.Contains("[Digit(\"Digits\", 1, \"a=0/1 b=1/1 c=2/1 d=3/1 e=4/1 f=5/1 g=6/1 dp=7/1 colon=1/2\")]", Probe("Ht16K33", "Adafruit7Segment"));

    [Fact]
    public void APersonDescribesThreePinsAndAcceptsTheRest()
    {
        string[] answers = ["y", "32 x 8", "0-7 0", "0-7 1", .. Enter(30), "0 0-7, 8 0-7, 16 0-7, 24 0-7", .. Enter(7)];

        ToolRun run = Answer("Ht1632C", "JyMcu3208", answers);

        Assert.Equal(Probe("Ht1632C", "JyMcu3208"), run.Success());
        Assert.Contains("  0 ########........................\n  1 ....", run.Error);
    }

    [Fact]
    public void AWrongAnswerIsExplainedAndCanBeTakenBack()
    {
        string[] answers =
        [
            "big", "8x8", "back", "left", "1 0-8", "5 0-7", "back", "1 0-7", "1 3", "2 7-0", .. Enter(14),
            "0 0 red", "0 0-1", "0-7 0", .. Enter(7),
        ];

        ToolRun run = Answer("Ht16K33", "AdafruitMini8x8", answers);

        Assert.Contains("[Block(0, 0, Rows = \"7 0-6\")]", run.Success());
        string[] explanations =
        [
            "Answer with two numbers", "This is the first question", "'left' is not X and Y.", "Y goes from 0 to 7, so 8 is outside",
            "1 3 already lit with ROW 0.", "0 0 red did not light with any ROW", "0 0 and 0 1 both lit with ROW 7",
        ];
        Assert.All(explanations, explanation => Assert.Contains(explanation, run.Error));
    }

    [Fact]
    public void AnLcdIsAskedAboutInSegsAndDots()
    {
        string board = _folder.Write("Dots.cs", """
            using ChipSdk;
            [Panel(2, 4), Uses<ChipSdk.Chips.Ht1621>, Block(0, 0, Rows = "0-1"), Led("Low", 2, 0)] partial class Dots;
            """);

        ToolRun run = ToolRun.Of("probe", "--chip", "Ht1621", "--simulate", board, "--auto", "--coms", "4");

        run.Success();
        Assert.Contains("Say where the lit dots are", run.Error);
        Assert.Contains("a symbol called Alarm", run.Error);
        Assert.DoesNotMatch("ROW|LED", run.Error);
    }

    [Fact]
    public void AnswersThatDoNotCompileArePrintedWithTheDiagnostic()
    {
        ToolRun run = Answer("Ht16K33", "Adafruit7Segment", ["none", "y", "n", .. Enter(14), "0 z", "a\"b", "0 a", "0 a", .. Enter(7)]);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("[Digit(\"Digits\", 0, \"a=0/0\")]", run.Out);
        string[] explanations = ["'z' is no segment.", "'a\"b' cannot be a name", "Digits 0 a already lit with ROW 0, COM 0.", "error CHIP123"];
        Assert.All(explanations, explanation => Assert.Contains(explanation, run.Error));
    }

    [Fact]
    public void ABoardThatNeverLightsEndsWithAdvice() =>
        Assert.Contains("chipsdk: No setting lit every LED. Check the power", Answer("Ht1632C", "Sure3208", ["n", "n", "n", "n"]).Error);

    private static string Probe(string chip, string board) => ToolRun.Of("probe", "--chip", chip, "--simulate", board, "--auto").Success();

    private static ToolRun Answer(string chip, string board, string[] answers) =>
        ToolRun.WithInput(string.Join('\n', answers) + '\n', "probe", "--chip", chip, "--simulate", board);

    private static IEnumerable<string> Enter(int times) => Enumerable.Repeat("", times);

    private static IEnumerable<string> MapOf(int width, int height, Func<int, int, (int Row, int Com)> wiring) => (
        from y in Enumerable.Range(0, height)
        from x in Enumerable.Range(0, width)
        select $"{x},{y},none,0,{wiring(x, y).Row},{wiring(x, y).Com}").Order();

    // In the HT1632C's RAM each ROW takes one bit for each COM.
    private static IEnumerable<string> MapOf(PanelDescription panel) => (
        from block in panel.Blocks
        from y in Enumerable.Range(block.Y, block.Height)
        from x in Enumerable.Range(block.X, block.Width)
        let bit = block.BitAt(x, y)
        let coms = panel.Chips[bit.Chip].Mode.Coms
        select $"{x},{y},{block.Channel.ToString().ToLowerInvariant()},{bit.Chip},{bit.Bit / coms},{bit.Bit % coms}").Order();

    private PanelDescription Compile(string declaration) => BoardLoader.Load(_folder.Write("MyBoard.cs", declaration));
}
