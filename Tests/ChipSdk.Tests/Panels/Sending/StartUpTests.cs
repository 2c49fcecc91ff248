using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Panels.Sending;

/// <summary>The order is the datasheets': SYS DIS, COM option, the master's role, the slaves', SYS EN, all of RAM, LED ON.</summary>
public sealed class StartUpTests : IDisposable
{
    private const string SysEnFullAndSteady = "100 000000100 000000010 101011110 000010000";

    private readonly RecordingPins _pins = new();

    [Fact]
    public void IndependentChipsStartTogetherAndLightUpLast()
    {
        using var panel = new Chain2(_pins.CreateBus(chips: 2));

        AssertFrames(
            ("0,1", "100 000000000"),
            ("0,1", "100 001000000"),
            ("0,1", "100 000110000"),
            ("0,1", SysEnFullAndSteady),
            ("0,1", Blank(64)),
            ("0,1", "100 000000110"));
    }

    [Fact]
    public void ACascadeGivesTheMasterItsRoleBeforeTheSlaves()
    {
        using var panel = new CascadedChain(_pins.CreateBus(chips: 3));

        AssertFrames(
            ("0,1,2", "100 000000000"),
            ("0,1,2", "100 001000000"),
            ("0", "100 000110000"),
            ("1,2", "100 000100000"),
            ("0,1,2", SysEnFullAndSteady),
            ("0,1,2", Blank(64)),
            ("0,1,2", "100 000000110"));
    }

    [Fact]
    public void AnOutsideClockGoesToTheMaster()
    {
        using var panel = new ExternallyClockedChain(_pins.CreateBus(chips: 2));

        Assert.Equal(["100000111000", "100000100000"], _pins.Frames[2..4]);
        Assert.Equal(["0", "1"], _pins.Selects[2..4]);
    }

    [Fact]
    public void AnHt1635MasterUsesMode1AndALoneOneMode0()
    {
        SerialBus bus = _pins.CreateBus(chips: 3);
        using var cascade = new CascadedWideSerial(bus);
        Assert.Equal(["100000110100", "100000100000"], _pins.Frames[2..4]);

        _pins.Clear();
        using var alone = new WideSerial(bus, firstChip: 2);
        Assert.Equal("100000110000", _pins.Frames[2]);
        Assert.All(_pins.Selects, select => Assert.Equal("2", select));
    }

    [Fact]
    public void AnI2cCascadeSendsEachCommandAloneAndLightsUpLast()
    {
        using var master = new RecordingI2c(0x68);
        using var slave = new RecordingI2c(0x69);
        using var panel = new ExternallyClockedI2c(master, slave);

        string blank = "80 00" + string.Concat(Enumerable.Repeat(" 00", 44));
        Assert.Equal(["82 00", "88 00", "A0 07", "82 02", "C0 0F", "84 00", blank, "82 03"], master.Transfers);
        Assert.Equal(["82 00", "88 00", "A0 00", "82 02", "C0 0F", "84 00", blank, "82 03"], slave.Transfers);
    }

    [Fact]
    public void AChipThatIsDeafInStandbyGetsItsOscillatorFirst()
    {
        using var device = new RecordingI2c(0x70);
        using var panel = new Backpack(device);

        Assert.Equal(["21", "A0", "80", "EF", "00" + string.Concat(Enumerable.Repeat(" 00", 16)), "81"], device.Transfers);
    }

    [Fact]
    public void DisposingSendsNothingAndLeavesTheBusOpen()
    {
        SerialBus bus = _pins.CreateBus();
        var first = new Sure3208(bus);
        _pins.Clear();

        first.Dispose();
        first.Dispose();
        Assert.Empty(_pins.Writes);

        using var second = new Sure3208(bus);
        Assert.NotEmpty(_pins.Frames);
    }

    [Theory]
    [InlineData(typeof(CascadedChain))]
    [InlineData(typeof(CascadedWideSerial))]
    [InlineData(typeof(ExternallyClockedI2c))]
    [InlineData(typeof(TwoBackpacks))]
    [InlineData(typeof(MixedChips))]
    [InlineData(typeof(SmallLcd))]
    public void JunkIsNeverLit(Type panel)
    {
        using Simulator<IPanel> sim = Simulator.Start(Scribble.DescriptionOf(panel));

        Assert.All(sim.Chips, chip => Assert.True(chip.IsLit));
        sim.AssertShowsItsFrame();
        Assert.Empty(sim.Findings);
    }

    public void Dispose() => _pins.Dispose();

    private static string Blank(int words) => "101 0000000" + new string('0', 4 * words);

    private void AssertFrames(params (string Selects, string Bits)[] expected) =>
        Assert.Equal(expected.Select(frame => (frame.Selects, RecordingPins.Bits(frame.Bits))), _pins.Selects.Zip(_pins.Frames));
}
