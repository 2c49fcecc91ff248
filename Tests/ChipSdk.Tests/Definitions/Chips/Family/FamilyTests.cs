using ChipSdk.Simulation;
using ChipSdk.Tests.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Definitions.Chips.Family;

/// <summary>Invented chips that combine framing, word size, bit order and RAM order as no shipped chip does.</summary>
public partial class FamilyTests
{
    [Fact]
    public void TwoByteCommandsGoWithEightBitWords()
    {
        using var device = new RecordingI2c(0x38);
        var chip = new PackedLcd(device);
        chip.Send(PackedLcd.Command.DriveMode(eightComs: true, quarterBias: false), PackedLcd.Command.SystemMode(true, true));
        chip.Write(0x0E, [0x12, 0xC4]);
        Assert.Equal(["82 02", "84 03", "80 0E 12 C4"], device.Transfers);
    }

    [Fact]
    public void SeveralSegsShareAWord()
    {
        RamMap.AssertEachPixel(FourComs.Description, 10, (seg, com) => (seg / 2, (4 * (seg % 2)) + com));
        RamMap.AssertEachPixel(Nibbles.Description, 16, (seg, com) => (seg / 2, (2 * (seg % 2)) + com));
    }

    [Fact]
    public void AModeThatTurnsSegsIntoComsKeepsThePinNumbers()
    {
        RamMap.AssertEachPixel(EightComs.Description, 16, (x, com) => (x, com));

        using var sim = Simulator.Start<LastSeg>();
        sim.Panel.Lamp = true;
        sim.Panel.Flush();
        RamMap.AssertOnly(sim, 16, (15, 6));
    }

    [Fact]
    public void RamOf256WordsIsReachedToItsEnd()
    {
        Wire.AssertFrame("01 11111111 10000011", typeof(WideLed), chip => chip.Write(255, 0xC1));
        Wire.AssertFrame("001 10000000 rrrrrrrr", typeof(WideLed), chip => Assert.Equal([0x03], chip.Read(128, 1)), answer: "11000000");
        Wire.AssertFrame("11 00000000 00000001", typeof(WideLed), chip => chip.Send("Off", "On"));
        RamMap.AssertEachPixel(Wide.Description, 256, (row, com) => ((8 * com) + (row / 8), row % 8));
    }

    [Fact]
    public void BitOrderAndWordOrderAreSeparateChoices() =>
        Assert.Equal(["02 C1"], Wire.Transfers(typeof(NibbleLcd), 0x20, chip => chip.Write(2, 0x1, 0xC)));

    [Fact]
    public void CommandsMayDifferInLength()
    {
        string[] calls = ["Show(true)", "Offset(-512)", "Offset(511)", $"Raw({0xF01234}, 3)"];
        Assert.Equal(["81", "C0 00 00", "C0 03 FF", "F0 12 34"], Wire.Transfers(typeof(NibbleLcd), 0x20, chip => chip.Send(calls)));
        Assert.Throws<ArgumentOutOfRangeException>(() => NibbleLcd.Command.Raw(0, bytes: 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => NibbleLcd.Command.Raw(0x100, bytes: 1));
    }

    [Fact]
    public void AChipThatCannotBeReadHasNoRead() => Assert.Null(typeof(NibbleLcd).GetMethod("Read"));

    [Panel(20, 4), Tile<PackedLcd>(0, 0)]
    private sealed partial class FourComs;

    [Panel(16, 8), Tile<PackedLcd>(0, 0, Coms = 8)]
    private sealed partial class EightComs;

    [Panel, Uses<PackedLcd>(Coms = 8), Led("Lamp", row: 19, com: 6)]
    private sealed partial class LastSeg;

    [Panel(64, 32), Tile<WideLed>(0, 0)]
    private sealed partial class Wide;

    [Panel(32, 2), Tile<NibbleLcd>(0, 0)]
    private sealed partial class Nibbles;
}
