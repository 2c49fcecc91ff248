using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>
/// What format 1 meant when it was released. Neither what these tests expect nor the files in Frozen may ever change: if one fails,
/// a user's definition has broken. It takes three files to use every key, since a chip has one bus and a twin needs a base.
/// </summary>
public class FrozenFormatTests
{
    private const string Panels = """
        using ChipSdk;
        namespace Frozen;

        [Panel(8, 6), Tile<FrozenSerial>(0, 0, Coms = 6, Drive = ComDrive.NMos)]
        public partial class SerialPanel;

        [Panel(12, 8), Tile<FrozenI2c>(0, 0, Drive = ComDrive.PMos)]
        public partial class I2cPanel;
        """;

    private static readonly FrozenRelease s_release = new(Panels, Definitions.Frozen, Definitions.FrozenAttributes);

    [Fact]
    public void TheFilesAreAsReleased() =>
        Assert.Equal("AF19BBA01E4DCE9638AB6472167B4902982E7B1D6DE2F231E9DEF8B686D9E4C7", s_release.Hash);

    [Fact]
    public void TheSerialChipKeepsItsBits()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        var chip = new ChipObject(s_release.TypeOf("FrozenSerial"), bus);
        pins.Answer("0001");

        chip.Send("Run", "Show(true)", "Outputs(NMos, Sixth)", "Dim(8)", "Trim(10)");
        chip.Write(15, 0x1);
        Assert.Equal([0x1], chip.Read(2, 1));

        string[] frames = ["11 0000-0001-00 0000-0011-00 0010-1010-00 0100-0111-00 1000-1010-00", "010 001111 0001", "011 000010 rrrr"];
        Assert.Equal(frames.Select(RecordingPins.Bits), pins.Frames);
        Assert.NotNull(s_release.TypeOf("FrozenSerial+ComDuty"));
    }

    [Fact]
    public void TheSerialChipKeepsItsFigures()
    {
        ChipDescription chip = s_release.Describe<ChipDescription>("FrozenSerial");
        SerialTiming limit = ((SerialBusDescription)chip.Bus).Timing;
        Assert.Equal((400, 900_000_000, 1000, 100_000), (limit.WritePulse, limit.MaxWritePulse, limit.ReadPulse, chip.Bus.PowerOnDelay));
        Assert.Equal((40, 50, 60, 70, 80), (limit.DataSetup, limit.DataHold, limit.SelectSetup, limit.SelectHold, limit.SelectHigh));
        Assert.Equal([(12, 0, 12, 21), (8, 4, 16, 9)], chip.Modes.Select(mode => (mode.Rows, mode.FirstRow, mode.Words, mode.BitOf(row: 5, com: 1))));
        Assert.Equal(["Halt", "Outputs(PMos, Half)", "Dim(8)"], chip.PowerOn.Select(chip.Describe));
        Assert.Equal(("An invented serial chip.", true, false), (chip.Summary, chip.Wraps, chip.NeedsOscillator));
    }

    [Fact]
    public void TheI2cChipKeepsItsBytesAndFigures()
    {
        using var device = new RecordingI2c(0x33);
        device.Answer(0x38);
        var chip = new ChipObject(s_release.TypeOf("FrozenI2c"), device);

        chip.Send("Power(Slow, false, true)", "Source", "Glow(3, 255)");
        chip.Write(22, 0x1, 0xC);
        Assert.Equal([0x1, 0xC], chip.Read(4, 2));
        Assert.Equal(["89", "91", "A3 FF", "16 38", "20 04 read 1"], device.Transfers);

        ChipDescription description = s_release.Describe<ChipDescription>("FrozenI2c");
        var bus = (I2cBusDescription)description.Bus;
        Assert.Equal((0x30, 200_000, 200_000, true, false), (bus.FirstAddress, bus.MaxClock, bus.PowerOnDelay, description.NeedsOscillator, description.Wraps));
    }

    [Fact]
    public void TheRegistersKeepTheirReads()
    {
        using var device = new RecordingI2c(0x30);
        device.Answer(0x00, 0x00, 0x00, 0x02, 0x10, 1, 2, 3);
        Type type = s_release.TypeOf("FrozenI2c");
        object chip = Activator.CreateInstance(type, device)!;
        byte[] serial = new byte[3];

        Assert.True(type.GetMethod("ReadKeys")!.CreateDelegate<Func<KeyScan>>(chip)().IsPressed(line: 1, key: 10));
        Assert.True(type.GetMethod("ReadWaiting")!.CreateDelegate<Func<bool>>(chip)());
        type.GetMethod("ReadSerial")!.CreateDelegate<Action<Span<byte>>>(chip)(serial);

        Assert.Equal([1, 2, 3], serial);
        Assert.Equal(["40 read 4", "50 read 1", "60 read 3"], device.Transfers);
    }

    [Fact]
    public void TheTwinKeepsWhatItInheritsAndChanges()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        Type type = s_release.TypeOf("FrozenTwin");
        var chip = new ChipObject(type, bus);

        chip.Send("Run", "Beep", "Dim(6)", "Outputs(PMos, Eighth)");
        chip.Write(4, 0xC1);

        string[] frames = ["11 0000-0100-00 1111-0000-00 0100-0101-00 0010-0011-00", "010 000100 11000001"];
        Assert.Equal(frames.Select(RecordingPins.Bits), pins.Frames);
        Assert.Throws<ArgumentOutOfRangeException>(() => chip.Send("Dim(7)"));
        Assert.DoesNotContain("Trim", ChipObject.CommandNames(type));
        Assert.Null(type.GetMethod("Read"));

        SerialTiming limit = ((SerialBusDescription)s_release.Describe<ChipDescription>("FrozenTwin").Bus).Timing;
        Assert.Equal((600, 40), (limit.WritePulse, limit.DataSetup));
    }

    [Theory]
    [InlineData("SerialPanel", "Outputs(NMos, Sixth); Trim(-2); Alone; Run; Dim(8); Show(true)", 7, 0b0010)]
    [InlineData("I2cPanel", "Source; Glow(0, 255); Power(Steady, false, true)", 15, 0b1000)]
    public void PanelsKeepTheirStartUpAndRamMap(string panel, string commands, int address, byte word)
    {
        using Simulator<IPanel> sim = Simulator.Start(s_release.Describe<PanelDescription>(panel));
        sim.Panel.Frame[3, 5] = Ink.On;
        sim.Panel.Flush();

        Assert.Superset(commands.Split("; ").ToHashSet(), sim.Log.Select(entry => entry.Text).ToHashSet());
        Assert.Equal(word, sim.Chips[0].GetRam()[address]);
        Assert.Equal(Ink.On, sim.Picture[3, 5]);
    }
}
