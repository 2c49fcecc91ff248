using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>
/// What the keys of release 2.0 meant when they were released.
/// Neither what these tests expect nor the files in Frozen2.0 may ever change.
/// </summary>
public class Frozen20FormatTests
{
    private const string Program = """
        using ChipSdk;
        namespace Frozen;

        [Panel(2, 1), Uses<FrozenEnables>(Setup = "Pump(inside: false)"), Block(0, 0, Leds = "0/2 2/1")]
        public partial class TwoLeds;

        [Panel(2, 1), Uses<FrozenHex>, Block(0, 0, Leds = "0/2 2/1")]
        public partial class HexLeds;
        """;

    private static readonly FrozenRelease s_release =
        new(Program, Definitions.Frozen20, Definitions.FrozenAttributes20 + Definitions.FrozenHexAttributes);

    [Fact]
    public void TheFilesAreAsReleased() =>
        Assert.Equal("C8E6B65BD8263B6D3528FE0A8E0AE0C659FB5A7D53EBE67979643F54977FC997", s_release.Hash);

    [Theory]
    [InlineData("TwoLeds", "20 56, 30, 50 A0, 11, 81 00 04 00 02 00, 82 00 C3 C3, 10 03")]
    [InlineData("HexLeds", "20 0A, 30 01, 81 00 00 04 01, 10 01")]
    public void APanelKeepsItsBytes(string name, string frames)
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();

        using var panel = (IPanel)Activator.CreateInstance(s_release.TypeOf(name), bus, 0)!;

        HashSet<string> sent = [.. pins.Frames.Select(frame => WireBytes.Hex(frame, BitOrder.MsbFirst))];
        Assert.Superset(frames.Split(", ").ToHashSet(), sent);
    }

    [Fact]
    public void APanelComesBackAfterABrownOut()
    {
        using Simulator<IPanel> sim = Simulator.Start(s_release.Describe<PanelDescription>("TwoLeds"));
        sim.Panel.Frame[1, 0] = Ink.On;
        sim.Panel.Flush();

        sim.Faults.BrownOut(0);
        sim.Panel.Refresh();

        sim.Picture.AssertShows(".#");
        Assert.Equal(0b10, sim.Chips[0].GetRam()[0x0C]);
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void TheChipsKeepTheirFigures()
    {
        ChipDescription chip = s_release.Describe<ChipDescription>("FrozenEnables");
        Assert.Equal((true, true), (chip.RamNeedsOscillator, chip.CascadeNeedsStandby));
        Assert.Equal((3, 2), (chip.Registers[0].InterruptRow, chip.Registers[0].InterruptKey));
        Assert.Equal("Follow", chip.Describe(new CommandCode(0x1201, 16)));
        Assert.Equal(900_000_000, ((ISelectWires)chip.Bus).Timing.ResendAfter);

        ChipDescription serial = s_release.Describe<ChipDescription>("FrozenStall");
        Assert.Equal(["0000-0011-X", "0X01-0X00-1"], serial.Commands.Select(command => command.Spelling));
        Assert.Equal(800_000_000, ((ISelectWires)serial.Bus).Timing.ResendAfter);
    }
}
