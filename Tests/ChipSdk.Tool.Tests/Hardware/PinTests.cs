using System.Device.I2c;
using System.Device.Spi;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tool.Loading;

namespace ChipSdk.Tool.Tests.Hardware;

/// <summary>The way to real pins, with virtual chips behind the ports.</summary>
public class PinTests
{
    private static readonly string s_wrAndData = $"--wr {VirtualPins.Wr} --data {VirtualPins.Data}";
    private static readonly string s_fourSelects = $"--cs {string.Join(',', Enumerable.Range(0, 4).Select(VirtualPins.Select))}";
    private static readonly string s_shiftRegister = $"--cs {VirtualPins.ShiftInput} --clk {VirtualPins.ShiftClock}";

    private static readonly Ports s_none = new()
    {
        OpenGpio = _ => throw Missing(),
        OpenSpi = (_, _) => throw Missing(),
        OpenI2c = (_, _) => throw Missing(),
    };

    public static TheoryData<Wiring, string> Wirings => new()
    {
        { Wiring.Gpio, $"{s_wrAndData} {s_fourSelects}" },
        { Wiring.ShiftRegister, $"{s_wrAndData} {s_shiftRegister}" },
        { Wiring.SpiWithGpioSelects, $"--spi 0 {s_fourSelects}" },
        { Wiring.SpiWithShiftRegister, $"--spi 0 {s_shiftRegister}" },
    };

    [Theory]
    [MemberData(nameof(Wirings))]
    public void ATextStaysLitOnEveryWiring(Wiring wiring, string pins)
    {
        using var hardware = new VirtualHardware(Sure3216.Description, new SimulatorOptions { Wiring = wiring });
        var expected = new Frame(32, 16, twoColor: true);
        expected.DrawText(0, 4, "Hello", Ink.Red);

        Assert.Empty(Run(PortsOf(hardware), $"show Hello --board Sure3216 --color red --brightness 5 {pins}").Success());

        hardware.Picture.AssertShows(expected.ToString());
        Assert.All(hardware.Chips, chip => Assert.Equal(5, chip.Brightness));
        Assert.Empty(hardware.Findings);
    }

    [Theory]
    [InlineData("", 0, 1)]
    [InlineData(" --spi-cs 2,0", 2, 0)]
    public void ChipsCanBeOnThePortsOwnSelects(string option, int left, int right)
    {
        using var hardware = new VirtualHardware(UnicornHatMini.Description, new SimulatorOptions { Wiring = Wiring.Spi });
        var expected = Frame.Create(17, 7, FrameFormat.Rgb);
        expected.DrawText(0, 0, "1234", System.Drawing.Color.Orange, Font.Tiny);
        Ports ports = PortsOf(hardware) with { OpenSpi = (settings, _) => hardware.SpiDevices[Array.IndexOf([left, right], settings.ChipSelectLine)] };

        Run(ports, $"show 1234 --board UnicornHatMini --font tiny --color orange --spi 0{option}").Success();

        hardware.Picture.AssertShows(expected.ToString());
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void AnSpiPortRunsAtTheDatasheetsFastestClock()
    {
        using var hardware = new VirtualHardware(Sure3208.Description, new SimulatorOptions { Wiring = Wiring.Spi });
        SpiConnectionSettings? opened = null;

        Run(PortsOf(hardware) with { OpenSpi = Open }, "show H --board Sure3208 --spi 1").Success();

        Assert.Equal((1, 0, 1_000_000), (opened!.BusId, opened.ChipSelectLine, opened.ClockFrequency));
        Assert.Equal(Ink.On, hardware.Picture[0, 0]);

        SpiDevice Open(SpiConnectionSettings settings, int index)
        {
            opened = settings;
            return hardware.Spi;
        }
    }

    [Theory]
    [InlineData("", 0x70)]
    [InlineData(" --address 0x73", 0x73)]
    public void AnI2cChipIsAtItsLowestAddressUnlessOneIsGiven(string option, int address)
    {
        using var hardware = new VirtualHardware(Adafruit7Segment.Description, new SimulatorOptions { I2cAddresses = [address] });

        Run(PortsOf(hardware) with { OpenI2c = Open }, $"show 12.34 --board Adafruit7Segment --i2c 3{option}").Success();

        Assert.Equal("12.34", hardware.Picture.GetText("Digits"));

        I2cDevice Open(I2cConnectionSettings settings, int index) =>
            (settings.BusId, settings.DeviceAddress) == (3, address) ? hardware.I2cDevices[0] : throw new IOException("Nothing is there.");
    }

    [Fact]
    public void ChipsOfTwoKindsGetTheAddressesThatTheSimulatorGivesThem()
    {
        using var folder = new Folder();
        string board = folder.Write("Mixed.cs", """
            using ChipSdk; using ChipSdk.Chips;
            [Panel(60, 8)] [Tile<Ht1635D>(0, 0)] [Tile<Ht16K33>(44, 0)] partial class Mixed;
            """);
        using var hardware = new VirtualHardware(BoardLoader.Load(board));
        List<int> opened = [];

        ToolRun.On(host => host with { Ports = PortsOf(hardware) with { OpenI2c = Open } }, "show", "H", "--board", board, "--i2c", "1").Success();

        Assert.Equal([0x68, 0x70], opened);

        I2cDevice Open(I2cConnectionSettings settings, int index)
        {
            opened.Add(settings.DeviceAddress);
            return hardware.I2cDevices.Single(device => device.ConnectionSettings.DeviceAddress == settings.DeviceAddress);
        }
    }

    [Theory]
    [InlineData("", null)]
    [InlineData(" --gpio-chip gpio1", "gpio1")]
    public void TheGpioChipIsTheHeadersUnlessOneIsNamed(string option, string? chip)
    {
        Ports ports = s_none with { OpenGpio = name => throw new IOException($"Asked for '{name}'.") };

        Run(ports, $"show H --board Sure3208 --wr 1 --data 2 --cs 3{option}").AssertFails($"Asked for '{chip}'.");
    }

    [Fact]
    public void TheTestPatternIsLitAndPrintedToCompare()
    {
        using var hardware = new VirtualHardware(Sure3216.Description);

        ToolRun run = Run(PortsOf(hardware), $"show --test --board Sure3216 {s_wrAndData} {s_fourSelects}");

        hardware.Picture.AssertShows(run.Success());
        Assert.StartsWith("note: The board should look like this. Each chip shows its number, a red line", run.Error);
        for (int chip = 0; chip < 4; chip++)
        {
            var expected = new Frame(16, 8, twoColor: true);
            expected.DrawBitmap(0, 0, Frame.Parse("RRRRRRRRRRRRRRR\nG..............\nG..............\nG..............\nG.............."));
            expected.DrawText(2, 2, $"{chip}", font: Font.Tiny);
            expected[15, 7] = Ink.Green;
            Assert.Equal(expected.ToString(), Frame.Parse(run.Out).CreateView(16 * (chip % 2), 8 * (chip / 2), 16, 8).ToString());
        }
    }

    [Fact]
    public void AScrollEndsAfterItsRepeatsWithTheTextGone()
    {
        using var hardware = new VirtualHardware(Sure3208.Description);
        List<string> seen = [];
        var clock = new TestClock(step: 250_000) { HasRealTimers = true, OnRead = () => seen.Add(hardware.Picture.ToString()) };
        string[] arguments = $"show H --board Sure3208 --scroll --speed 1000 --repeat 2 {s_wrAndData} --cs {VirtualPins.Select(0)}".Split(' ');

        ToolRun.On(host => host with { Ports = PortsOf(hardware), Time = clock }, arguments).Success();

        seen.Add(hardware.Picture.ToString());
        IEnumerable<string> pass = Enumerable.Range(1, 32 + Font.Default.Measure("H").Width).Select(step => H(32 - step));
        Assert.Equal([H(32), .. pass, .. pass], seen.Where((picture, index) => index == 0 || picture != seen[index - 1]));

        static string H(int x)
        {
            var frame = new Frame(32, 8);
            frame.DrawText(x, 0, "H");
            return frame.ToString();
        }
    }

    [Fact]
    public void CtrlCEndsAnEndlessScrollWithoutAnError()
    {
        using var hardware = new VirtualHardware(Adafruit7Segment.Description);
        using var interrupt = new CancellationTokenSource();
        Ports ports = PortsOf(hardware) with { OpenI2c = OpenAndInterrupt };

        ToolRun run = ToolRun.On(host => host with { Ports = ports }, "show 1 --board Adafruit7Segment --i2c 1 --scroll".Split(' '), interrupt.Token);

        Assert.Equal(new ToolRun(0, "", ""), run);
        Assert.True(interrupt.IsCancellationRequested && hardware.Chips[0].DisplayOn);

        I2cDevice OpenAndInterrupt(I2cConnectionSettings settings, int index)
        {
            interrupt.Cancel();
            return hardware.I2cDevices[0];
        }
    }

    [Theory]
    [InlineData("--board Sure3208 --wr 1 --cs 3", "--data is missing.")]
    [InlineData("--board Sure3216 --wr 1 --data 2 --cs 3", "--cs must have one pin for each chip: 4, not 1.")]
    [InlineData("--board Sure3216 --wr 1 --data 2 --cs 3,4 --clk 5", "With --clk, --cs must be one pin")]
    [InlineData("--board Sure3208 --spi 0 --wr 1", "--wr has no use in this Spi wiring.")]
    [InlineData("--board Sure3208 --i2c 1", "--i2c is for I2C, but the Ht1632C is a serial chip.")]
    [InlineData("--board AdafruitMini8x8 --i2c 1 --address 0x70,0x71", "--address must have one address for each chip: 1, not 2.")]
    [InlineData("--board Sure3208 --wr 1 --data 2 --cs 3", "No ports here. Check --gpio-chip.")]
    [InlineData("--board Sure3208 --wr 1 --data 2 --cs 3 --rd 2", "--rd has pin 2, which --data has already.")]
    [InlineData("--board Sure3208 --wr 1 --data 2 --cs 3 --spi-mode 3", "--spi-mode has no use in this Gpio wiring.")]
    [InlineData("--board Sure3208 --spi 0 --spi-mode 1", "--spi-mode is '1', but must be 0 or 3.")]
    public void WiringThatCannotWorkIsExplained(string options, string message) => Run(s_none, $"show Hi {options}").AssertFails(message);

    [Fact]
    public void ABrightnessThatTheChipsLackIsRefusedBeforeAnyPortIsOpened() =>
        Run(s_none, "show 1 --board SixDigitLcd --brightness 3 --wr 1 --data 2 --cs 3").AssertFails("--brightness needs chips that can dim");

    [Fact]
    public void TheSpiModeReachesThePort()
    {
        Ports ports = s_none with { OpenSpi = (settings, _) => throw new IOException($"Asked for {settings.Mode}.") };

        Run(ports, "show H --board Sure3208 --spi 0 --spi-mode 3").AssertFails("Asked for Mode3.");
    }

    [Fact]
    public void ChipsOnSeveralI2cBusesMayHaveTheSameAddress()
    {
        using var hardware = new VirtualHardware([Chips.Ht16K33.Description, Chips.Ht16K33.Description]);
        List<string> opened = [];

        Run(s_none with { OpenI2c = Open }, "show H --chip Ht16K33 --i2c 11,12").Success();

        Assert.Equal(["11 70", "12 70"], opened);

        I2cDevice Open(I2cConnectionSettings settings, int index)
        {
            opened.Add($"{settings.BusId} {settings.DeviceAddress:X2}");
            return hardware.I2cDevices[index];
        }
    }

    [Theory]
    [InlineData("Ht1632C --rd")]
    [InlineData("Ht16515 --data-out")]
    public void ThePinsForReadingAreOpened(string options)
    {
        using var hardware = new VirtualHardware(Sure3208.Description);
        string pins = $"{s_wrAndData} --cs {VirtualPins.Select(0)}";

        Run(PortsOf(hardware), $"show H --chip {options} 27 {pins}").AssertFails("Pin 27 is not wired in this simulation");
    }

    [Fact]
    public void AChipThatDoesNotAnswerIsAnError()
    {
        using var hardware = new VirtualHardware(AdafruitMini8x8.Description);
        hardware.Faults.DropAcknowledge(0);

        Run(PortsOf(hardware), "show A --board AdafruitMini8x8 --i2c 1").AssertFails("Ht16K33");
    }

    [Fact]
    public void ProbeLightsRealPinsAndLeavesThemDark()
    {
        using var hardware = new VirtualHardware(Sure3208.Description);
        using var answers = new MemoryStream("y\n32x8\n"u8.ToArray());
        string[] arguments = $"probe --chip Ht1632C {s_wrAndData} --cs {VirtualPins.Select(0)}".Split(' ');

        ToolRun run = ToolRun.On(host => host with { In = answers, Ports = PortsOf(hardware) }, arguments);

        Assert.EndsWith("ROW 0: \nchipsdk: The input ended before the questions did.\n", run.Error);
        Assert.Contains(hardware.Log, entry => entry.Text.StartsWith("write at 0x00: F F F", StringComparison.Ordinal));
        Assert.DoesNotContain('#', hardware.Picture.ToString());
    }

    private static Ports PortsOf(VirtualHardware hardware) =>
        new() { OpenGpio = _ => hardware.Gpio, OpenSpi = (_, _) => hardware.Spi, OpenI2c = (_, _) => hardware.I2cDevices[0] };

    private static PlatformNotSupportedException Missing() => new("No ports here.");

    private static ToolRun Run(Ports ports, string arguments) => ToolRun.On(host => host with { Ports = ports }, arguments.Split(' '));
}
