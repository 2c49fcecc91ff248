using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>
/// What the keys of release 1.1 meant when they were released.
/// Neither what these tests expect nor the files in Frozen1.1 may ever change.
/// </summary>
public class Frozen11FormatTests
{
    private const string Program = """
        using ChipSdk;
        namespace Frozen;

        [Panel(12, 4), Tile<FrozenSpi>(0, 0)]
        public partial class SpiPanel;

        [Panel(3, 2), Tile<FrozenGaps>(0, 0)]
        public partial class GapsPanel;

        public static class Use
        {
            public static string Effects(System.Device.I2c.I2cDevice device)
            {
                var chip = new FrozenGaps(device);
                chip.WriteEffects(3, [new(delay: 2, FrozenGaps.Kind.Flash, fast: false, size: 5)]);
                chip.WriteShadow(10, [0x55]);
                var words = new FrozenGaps.EffectsWord[1];
                chip.ReadEffects(4, words);
                return $"{words[0].Delay} {words[0].Kind} {words[0].Fast} {words[0].Size}";
            }
        }
        """;

    private static readonly FrozenRelease s_release = new(Program, Definitions.Frozen11, Definitions.FrozenAttributes11);

    [Fact]
    public void TheFilesAreAsReleased() =>
        Assert.Equal("24BC914C2D7B374980F15A790A1A3A8E4B0C8CB2463959622E9FAB14CCD3A1A8", s_release.Hash);

    [Fact]
    public void TheSpiChipKeepsItsBits()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        var chip = new ChipObject(s_release.TypeOf("FrozenSpi"), bus);

        chip.Send("Scan(Four)", "Scan(Two)", "Show(true, 12)", $"Pins({0x1234567}, {0xABCDEF})");
        chip.Write(3, 0xC1);

        Assert.Equal(["18", "11", "8A", "90 12 34 56 07 AB CD EF", "40", "C3 C1"], pins.Frames.Select(frame => WireBytes.Hex(frame, BitOrder.LsbFirst)));
    }

    [Fact]
    public void TheSpiChipKeepsItsFigures()
    {
        ChipDescription chip = s_release.Describe<ChipDescription>("FrozenSpi");
        var bus = (SpiBusDescription)chip.Bus;
        Assert.Equal((900, 1000, 1, true, DisplayTechnology.Vfd), (bus.Timing.ByteGap, bus.Timing.ReadPause, bus.DummyBytes, bus.SeparateDataOut, chip.Display));
        Assert.Equal([(9, 1, 28), (6, 2, 44)], chip.Modes.Select(mode => (mode.Words, mode.PixelBits, mode.BitOf(row: 5, com: 1))));
        Assert.True(chip.SlavesFirst);
        Assert.Equal(30_000, chip.Commands.Single(command => command.Name == "Restart").Wait);
        Assert.Equal("Scan(Four)", chip.Describe(new CommandCode(0b0001_1101u, 8)));
        Assert.Equal((2, 12, false), (chip.Registers[0].BitOfKey(line: 1, key: 0), chip.Registers[0].BitOfKey(line: 4, key: 2), chip.Registers[0].ClearsOnRead));
    }

    [Fact]
    public void TheMemoriesKeepTheirBytes()
    {
        using var device = new RecordingI2c(0x40);
        device.Answer(0xFF, 0xFF, 0b1001_1110);

        object? word = s_release.TypeOf("Use").GetMethod("Effects")!.Invoke(null, [device]);

        Assert.Equal(["81", "13 E5", "2A 55", "81", "1C read 3"], device.Transfers);
        Assert.Equal("3 Steady True 2", word);
    }

    [Theory]
    [InlineData("SpiPanel", "Restart; Scan(Four); Depth(false); Pins(268435455, 0); Access(false); Show(true, 16)", 3, 0b0010_0000)]
    [InlineData("GapsPanel", "Voltage(8); Page(1); Pump(false, true); On", 10, 0b0001_1111)]
    public void PanelsKeepTheirStartUpAndRamMap(string panel, string commands, int address, byte word)
    {
        using Simulator<IPanel> sim = Simulator.Start(s_release.Describe<PanelDescription>(panel));
        sim.Panel.Frame[2, 1] = Ink.On;
        sim.Panel.Flush();

        Assert.Superset(commands.Split("; ").ToHashSet(), sim.Log.Select(entry => entry.Text).ToHashSet());
        Assert.Equal(word, sim.Chips[0].GetRam()[address]);
        Assert.Equal(Ink.On, sim.Picture[2, 1]);
    }
}
