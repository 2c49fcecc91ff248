using ChipSdk.Simulation;
using ChipSdk.Tests.Definitions.Boards;
using ChipSdk.Tests.Fakes;
using static ChipSdk.Tests.EndToEnd.Layouts.OptionPanels;

namespace ChipSdk.Tests.EndToEnd.Layouts;

/// <summary>What each layout option does to the wire. A write is 101, the address, then D0 to D3; a command is 100 and nine bits.</summary>
public sealed class OptionTests
{
    [Theory]
    [InlineData(typeof(Upright), 2, 1, 0, "101 0000100 0100")] // ROW 2, COM 1
    [InlineData(typeof(Moved), 2, 1, 0, "101 0000010 1000")] // ROW 1, COM 0
    [InlineData(typeof(Mirrored), 2, 1, 0, "101 0111010 0100")] // ROW 29, COM 1
    [InlineData(typeof(Cw90), 2, 1, 0, "101 0000011 0100")] // ROW 1, COM 5
    [InlineData(typeof(Cw180), 2, 1, 0, "101 0111011 0010")] // ROW 29, COM 6
    [InlineData(typeof(Cw270), 2, 1, 0, "101 0111100 0010")] // ROW 30, COM 2
    [InlineData(typeof(MirroredCw90), 2, 1, 0, "101 0111101 0100")] // ROW 30, COM 5
    [InlineData(typeof(Nested), 2, 1, 0, "101 0111011 0010")] // ROW 29, COM 6
    [InlineData(typeof(SixteenComs), 2, 1, 0, "101 0001000 0100")] // ROW 2, COM 1 of 16
    [InlineData(typeof(Swapped), 2, 1, 1, "101 0000100 0100")]
    [InlineData(typeof(Swapped), 34, 1, 0, "101 0000100 0100")]
    [InlineData(typeof(Wall), 2, 9, 3, "101 0000100 0100")]
    [InlineData(typeof(Wall), 66, 1, 2, "101 0000100 0100")]
    [InlineData(typeof(Gaps), 36, 12, 4, "101 0000100 0100")]
    [InlineData(typeof(Columns), 2, 9, 1, "101 0000100 0100")]
    [InlineData(typeof(Snake), 2, 9, 5, "101 0000100 0100")]
    [InlineData(typeof(TurnedSnake), 2, 9, 5, "101 0111011 0010")] // ROW 29, COM 6
    [InlineData(typeof(Reversed), 2, 9, 2, "101 0000100 0100")]
    [InlineData(typeof(Scrambled), 2, 1, 0, "101 0100111 0010")] // ROW 19, COM 6
    [InlineData(typeof(Scrambled), 0, 3, 0, "101 0010010 1000")] // ROW 9, COM 0
    [InlineData(typeof(TurnedBlock), 2, 1, 0, "101 0010010 0100")] // ROW 9, COM 1
    [InlineData(typeof(MirroredBlock), 2, 1, 0, "101 0011010 0100")] // ROW 13, COM 1
    [InlineData(typeof(TwoColors), 2, 1, 0, "101 0010100 0100")] // ROW 10, COM 1
    [InlineData(typeof(BlockOnChip), 2, 1, 1, "101 0000100 0100")]
    [InlineData(typeof(BlockOnChip), 10, 1, 0, "101 0000100 0100")]
    public void ARedPixelIsThisFrameToThisChip(Type type, int x, int y, int chip, string frame)
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(chips: 6);
        using IPanel panel = Start(type, bus);
        pins.Clear();

        panel.Frame[x, y] = Ink.Red;
        panel.Flush();

        Assert.Equal([RecordingPins.Bits(frame)], pins.Frames);
        Assert.Equal([$"{chip}"], pins.Selects);
    }

    [Theory]
    [InlineData(typeof(Upright), 0, "0010-0000-0 0001-1000-0")] // N-MOS 8 COM, RC master
    [InlineData(typeof(SixteenComs), 0, "0010-0100-0 0001-1000-0")]
    [InlineData(typeof(PMos), 0, "0010-1000-0 0001-1000-0")]
    [InlineData(typeof(Wall), 1, "0010-0000-0 0001-1000-0")]
    [InlineData(typeof(Cascade), 0, "0010-0000-0 0001-1000-0")]
    [InlineData(typeof(Cascade), 1, "0010-0000-0 0001-0000-0")] // slave
    [InlineData(typeof(External), 0, "0010-0000-0 0001-1100-0")] // master on an outside clock
    [InlineData(typeof(External), 1, "0010-0000-0 0001-0000-0")]
    [InlineData(typeof(Lcd), 0, "0010-1001-0 0000-0101-0 0001-1000-0")] // 4 COM at 1/3 bias, WDT DIS, RC
    [InlineData(typeof(LcdWithSetup), 0, "0010-0100-0 0000-0101-0 0001-0100-0 0000-1110-0 0000-0111-0")] // 3 COM at 1/2 bias, WDT DIS, crystal, CLR WDT, WDT EN
    public void TheseAreTheFixedSettingsOfThisChip(Type type, int chip, string expected)
    {
        string[] powerBlinkAndBrightness = ["000000", "0000100", "101"];
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(chips: 6);

        Start(type, bus).Dispose();

        IEnumerable<string> commands = pins.Frames
            .Where((frame, index) => frame.StartsWith("100", StringComparison.Ordinal) && pins.Selects[index].Split(',').Contains($"{chip}"))
            .SelectMany(frame => frame[3..].Chunk(9).Select(bits => new string(bits)));
        Assert.Equal(
            expected.Split(' ').Select(RecordingPins.Bits),
            commands.Where(command => !powerBlinkAndBrightness.Any(start => command.StartsWith(start, StringComparison.Ordinal))));
    }

    [Fact]
    public void SetupIsForItsOwnTile()
    {
        using var plain = new RecordingI2c(0x70);
        using var withInterrupt = new RecordingI2c(0x71);

        new KeysWithSetup(plain, withInterrupt).Dispose();

        Assert.Equal(["A0"], plain.Transfers.Where(transfer => transfer.StartsWith('A')));
        Assert.Equal(["A1"], withInterrupt.Transfers.Where(transfer => transfer.StartsWith('A')));
    }

    [Fact]
    public void APixelInAGapLightsNothing()
    {
        using var sim = Simulator.Start<Gaps>();

        sim.Panel.Frame.FillRectangle(32, 0, 2, 19);
        sim.Panel.Frame.FillRectangle(0, 8, 100, 3);

        Assert.Equal("", LitPins.AfterFlush(sim));
    }

    [Fact]
    public void PackAndUnpackRefuseSpansOfOtherSizes()
    {
        Assert.Equal((16, 32), (TwoColors.FrameBytes, TwoColors.RamBytes));
        Assert.Throws<ArgumentException>("frame", () => TwoColors.Pack(new byte[8], new byte[32]));
        Assert.Throws<ArgumentException>("ram", () => TwoColors.Pack(new byte[16], new byte[33]));
        Assert.Throws<ArgumentException>("ram", () => TwoColors.Unpack(new byte[31], new byte[16]));
    }

    private static IPanel Start(Type type, SerialBus bus) => (IPanel)Activator.CreateInstance(type, bus, 0)!;
}
