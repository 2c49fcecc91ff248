using System.Text;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tool.Tests.Showing;

namespace ChipSdk.Tool.Tests.Decoding;

public sealed class DecodeTests : IDisposable
{
    private static readonly string s_oneWord = Traffic.Csv(Traffic.WriteOneAt0x10, Traffic.SysEnAndLedOn);
    private static readonly string s_onePixel = Traffic.OnePixel(32, 8, x: 8, y: 0);

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SharedTheory]
    [InlineData("adafruit-16x24", ".vcd")]
    [InlineData("adafruit-16x24", ".sigrok.vcd")]
    [InlineData("adafruit-16x24", ".sigrok.csv")]
    [InlineData("sure-3208", ".vcd")]
    [InlineData("sure-3208", ".sr")]
    [InlineData("sure-3216", ".vcd")]
    [InlineData("unicorn-hat-mini", ".vcd")]
    public void APublishedDriversCaptureGivesItsPicture(string board, string ending)
    {
        string path = Repository.SharedPath($"captures/{board}");

        Assert.Equal(File.ReadAllText(path + ".txt"), ToolRun.Of("decode", path + ending, "--board", board, "--picture").Success());
    }

    [Fact]
    public void TheReportIsTheLogTheFindingsAndThePicture()
    {
        ToolRun run = Decode(s_oneWord, "--board", "Sure3208");

        string report = $"""
            [0.0290 ms] chip 0: write at 0x10: 1
            [0.0550 ms] chip 0: SysEn
            [0.0730 ms] chip 0: LedOn

            No findings.

            {s_onePixel}
            """;
        Assert.Equal(new ToolRun(0, report, ""), run);
    }

    [Fact]
    public void FindingsSetTheExitCodeUnlessOnlyThePictureIsAskedFor()
    {
        string capture = Traffic.Csv(Traffic.WriteOneAt0x10 + "1", Traffic.SysEnAndLedOn);

        ToolRun report = Decode(capture, "--board", "Sure3208", "--no-log");
        ToolRun picture = Decode(capture, "--board", "Sure3208", "--picture");

        Assert.Equal(1, report.ExitCode);
        Assert.StartsWith("Findings:\n[0.0320 ms] chip 0: A frame ended after 1 of the 4 bits of the word at 0x11.", report.Out);
        Assert.Equal(s_onePixel, picture.Success());
        Assert.Contains("A frame ended after 1", picture.Error);
    }

    [Fact]
    public void ThePeersUnpacedTrafficHasShortWrPulses()
    {
        var fastPins = new TestClock(step: 100);
        using var hardware = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { RecordWire = true, TimeProvider = fastPins });
        var pins = new Iot.Device.Ht1632.Ht1632PinMapping(VirtualPins.Select(0), VirtualPins.Wr, VirtualPins.Data);
        using var peer = new Iot.Device.Ht1632.Ht1632(pins, hardware.Gpio, shouldDispose: false);
        peer.WriteData(0, new byte[64]);

        ToolRun run = Decode(Traffic.Vcd(hardware), "--board", "Sure3208");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("WR was low for only [12]00 ns, but the chip needs 500 ns", run.Out);
        Assert.Matches("WR was high for only [12]00 ns, but the chip needs 500 ns", run.Out);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    [InlineData(Wiring.SpiWithShiftRegister)]
    public void OurOwnTrafficHasNoFindings(Wiring wiring)
    {
        using var sim = Simulator.Start<Sure3216>(new SimulatorOptions { RecordWire = true, Wiring = wiring });
        sim.Panel.Frame.DrawText(1, 4, "Hello", Ink.Red);
        sim.Panel.Frame.DrawLine(0, 0, 31, 15, Ink.Green);
        sim.Panel.Flush();

        Assert.Equal($"No findings.\n\n{sim.Panel.Frame}", Decode(Traffic.Vcd(sim), "--board", "Sure3216", "--no-log").Success());
    }

    [Fact]
    public void AChipsAnswerIsReadFromItsOwnDataOutLine()
    {
        using var hardware = new VirtualHardware([Ht16515.Description], new SimulatorOptions { RecordWire = true, Wiring = Wiring.Spi });
        var chip = new Ht16515(hardware.Bus);
        hardware.Chips[0].PressKey(1, 1);
        chip.ReadKeys();

        // The datasheet has K1 of the first key line in bit 1.
        Assert.Contains("read Keys: 02 00 00 00", Decode(Traffic.Vcd(hardware), "--chip", "Ht16515").Out);
    }

    [Fact]
    public void ATableOfBytesIsInTheChipsBitOrderUnlessTheOptionSaysOtherwise()
    {
        // 8F is the HT16515's display control: on, at full brightness. Read from the other end it is F1.
        string log = Decode("Time [s],Packet ID,MOSI\n0.1,0,0x8F\n", "--chip", "Ht16515").Success();

        Assert.StartsWith($"[100.0000 ms] chip 0: {Ht16515.Description.Describe(new(0x8F, 8))}\n", log);
        Assert.Equal(log, Decode("Time [s],Packet ID,MOSI\n0.1,0,0xF1\n", "--chip", "Ht16515", "--bit-order", "msbfirst").Success());
    }

    [Fact]
    public void I2cTrafficIsFollowedAtTheGivenAddress()
    {
        using var sim = Simulator.Start<Adafruit7Segment>(new SimulatorOptions { RecordWire = true, I2cAddresses = [0x72] });
        sim.Panel.Digits.Show("12:34");
        sim.Panel.Flush();

        ToolRun right = Decode(Traffic.Vcd(sim), "--board", "Adafruit7Segment", "--address", "0x72", "--no-log");
        ToolRun wrong = Decode(Traffic.Vcd(sim), "--board", "Adafruit7Segment", "--address", "0x70", "--picture");

        Assert.Equal(new ToolRun(0, "No findings.\n\nDigits: \"12:34\"\n", ""), right);
        Assert.Equal("Digits: \"    \"\n", wrong.Out);
        Assert.Contains("Traffic to 0x72 was left out. To follow it, give each chip's address with --address.", wrong.Error);
    }

    [Fact]
    public void SignalsWithOtherNamesAreListedAndCanBeNamed()
    {
        string capture = s_oneWord.Replace("WR,DATA,CS", "Channel 0,Channel 1,\e]0;title\a 2", StringComparison.Ordinal);

        Decode(capture, "--board", "Sure3208").AssertFails("Found no signal for WR, DATA or CS. Name them with --wr, --data and --cs. The capture has 'Channel 0', 'Channel 1', '?]0;title? 2'.");
        Assert.Equal(s_onePixel, Decode(capture, "--board", "Sure3208", "--picture", "--wr", "0", "--data", "channel 1", "--cs", "2").Success());
    }

    [Fact]
    public void AColumnOfNotesDoesNoHarm()
    {
        string capture = s_oneWord.Replace("\n", ",a note\n", StringComparison.Ordinal);

        Assert.Equal(s_onePixel, Decode(capture, "--board", "Sure3208", "--picture").Success());
    }

    [Fact]
    public void ADamagedFileIsNamedWithItsLine()
    {
        string path = _folder.Write("bad.csv", s_oneWord.Replace("0.000003000,1", "0.000003000,\e[2J", StringComparison.Ordinal));

        ToolRun.Of("decode", path, "--board", "Sure3208").AssertFails($"{path}: Line 5: '?[2J' in column 'WR' is no level.");
    }

    [Fact]
    public void ADisplayThatIsNeverSwitchedOnIsANoteOrFromPowerOnAFinding()
    {
        string capture = Traffic.Csv(Traffic.WriteOneAt0x10);

        Assert.Contains("so that was assumed. If it begins at power-on, say so with --from-power-on.", Decode(capture, "--board", "Sure3208").Error);
        Assert.Contains("A picture was written but never lit", Decode(capture, "--board", "Sure3208", "--from-power-on").Out);
        Assert.Contains("A picture was written but never lit", Decode(Traffic.Csv(Traffic.SysDisAndComOption, Traffic.WriteOneAt0x10), "--board", "Sure3208").Out);
    }

    [Theory]
    [InlineData("1MHz", 0)]
    [InlineData("20 MHz", 1)]
    public void AGivenSampleRateTimesACaptureWithNoTimes(string rate, int exitCode)
    {
        string capture = string.Join('\n', s_oneWord.Split('\n').Select(line => line[(line.IndexOf(',') + 1)..]));

        Assert.Equal(exitCode, Decode(capture, "--board", "Sure3208", "--sample-rate", rate).ExitCode);
    }

    [Fact]
    public void BareChipsAreShownUpright()
    {
        string definition = _folder.Write("Mine.chip.json", """{ "format": 1, "name": "Mine", "extends": "Ht1635C" }""");

        Assert.Equal(s_onePixel, Decode(s_oneWord, "--chip", "ht1632c", "--picture").Success());
        Assert.Equal(Traffic.OnePixel(44, 8, x: 8, y: 0), Decode(s_oneWord, "--chip", definition, "--picture").Success());
    }

    [Fact]
    public void ABoardCanBeAUsersOwnPanelOfAUsersOwnChip()
    {
        _folder.Write("mine.chip.json", """{ "format": 1, "name": "Mine", "extends": "Ht1632C" }""");
        _folder.Write("Unfinished.chip.json", "{");
        string program = _folder.Write("Program.cs", """
            using ChipSdk;
            throw new InvalidOperationException("The program must not run.");
            [Panel(32, 8)] [Tile<Mine>(0, 0)] partial class Upright;
            [Panel(32, 8)] [Tile<Upright>(0, 0, Rotation = Rotation.Cw180)] partial class Turned;
            """);

        Decode(s_oneWord, "--board", program).AssertFails($"Choose one of its panels: {program}:Turned, {program}:Upright.");
        Assert.Equal(Traffic.OnePixel(32, 8, x: 23, y: 7), Decode(s_oneWord, "--board", $"{program}:Turned", "--picture").Success());
    }

    [Fact]
    public void ThePictureCanBeSaved()
    {
        Decode(s_oneWord, "--board", "Sure3208", "-o", _folder.PathOf("end.png")).Success();

        Assert.Equal(s_onePixel, Images.ReadBoard(Images.Frames(_folder.PathOf("end.png")).Single().Image, 32, 8));
    }

    [Theory]
    [InlineData(false, @"^(Decoding: \d+% of 0\.3 MB\n){3,}\z")]
    [InlineData(true, @"^(\rDecoding: \d+% of 0\.3 MB){3,}\r +\r\z")]
    public void ALongDecodeShowsProgressAndLosesNoLine(bool isTerminal, string progress)
    {
        string path = _folder.Write("long.csv", Traffic.Csv(Enumerable.Repeat(Traffic.SysEnAndLedOn, 400)));
        var slowClock = new TestClock(step: 5_000_000_000);

        ToolRun run = ToolRun.On(host => host with { Time = slowClock, ErrorIsTerminal = isTerminal }, "decode", path, "--board", "Sure3208");

        Assert.Matches(progress, run.Error);
        Assert.Equal(400, run.Out.Split('\n').Count(line => line.EndsWith("chip 0: LedOn", StringComparison.Ordinal)));
    }

    [Fact]
    public void TheLogIsPrintedBeforeTheCaptureHasBeenRead()
    {
        using var capture = new MemoryStream(Encoding.UTF8.GetBytes(Traffic.Csv(Enumerable.Repeat(Traffic.SysEnAndLedOn, 400))));
        long length = capture.Length;
        long? readAtFirstLine = null;
        using var output = new WatchedWriter(() => readAtFirstLine ??= capture.Position);

        ToolRun.On(host => host with { In = capture, Out = output }, "decode", "-", "--board", "Sure3208").Success();

        Assert.InRange(readAtFirstLine!.Value, 1, length / 2);
    }

    private static ToolRun Decode(string capture, params string[] options) => ToolRun.WithInput(capture, ["decode", "-", .. options]);

    private sealed class WatchedWriter(Action onWrite) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => onWrite();
    }
}
