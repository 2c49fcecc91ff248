using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Panels.Sending;

/// <summary>What panels send to the chips that have a reset, a role of two commands, uneven dimming or a contrast. The bytes are the datasheets'.</summary>
public sealed partial class ByteFramedSettingsTests : IDisposable
{
    private readonly HexSpi _spi = new();

    [Fact]
    public void TheResetGoesFirstAndFurtherRamsAreFilledBeforeTheDisplayComesOn()
    {
        using var panel = new Leds(HexSpi.CreateBus(_spi));

        string blank = string.Concat(Enumerable.Repeat(" 00", 28));
        Assert.Equal("CC", _spi.Transfers[0]);
        Assert.Equal(["82 00" + blank, "88 00" + blank, "80 00" + blank, "35 03"], _spi.Transfers[^4..]);
        Assert.Subset(_spi.Transfers.ToHashSet(), new HashSet<string> { "31 01", "32 07", "41 FF", "42 FF FF FF 0F", "37 40" });
    }

    [Fact]
    public void AChipThatWasDeadAtTheStartGetsTheWholeStartUpWhenItAnswers()
    {
        using SpiBus bus = HexSpi.CreateBus(_spi);
        using var healthy = new Leds(bus);
        string[] startUp = [.. _spi.Transfers];
        _spi.Transfers.Clear();
        _spi.BeforeTransfer = () => throw new IOException("The port is gone.");
        using Leds panel = TolerantPanel.Start(() => new Leds(bus));

        _spi.BeforeTransfer = null;
        panel.Flush();

        Assert.Equal("CC", _spi.Transfers[0]);
        Assert.Equal(startUp, _spi.Transfers);
    }

    [Fact]
    public void NeitherTheResetNorTheFillsAreSentAgain()
    {
        using var panel = new Leds(HexSpi.CreateBus(_spi));
        _spi.Transfers.Clear();

        panel.Refresh();
        Assert.DoesNotContain(_spi.Transfers, frame => frame is "35 00" or "35 02");
        panel.Sleep();
        panel.Wake();

        Assert.DoesNotContain(_spi.Transfers, frame => frame[..2] is "CC" or "82" or "88");
    }

    /// <summary>A chip that lost power has every pin off, and the simulator lights it all the same.</summary>
    [Fact]
    public void ARefreshAndAWakeEnableThePinsAgain()
    {
        using var panel = new Leds(HexSpi.CreateBus(_spi));
        _spi.Transfers.Clear();

        panel.Refresh();
        panel.Sleep();
        panel.Wake();

        string[] each = ["41 FF", "42 FF FF FF 0F", "43 00", "35 03"];
        Assert.Equal([.. each, .. each], _spi.Transfers.Where(each.Contains));
    }

    [Fact]
    public void SlavesGetTheirRoleBeforeTheMasterAndThenTheOscillatorsStart()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(chips: 2);
        using var panel = new Cascaded(bus);

        IEnumerable<string> frames = pins.Frames.Select(frame => WireBytes.Hex(frame, BitOrder.MsbFirst));

        Assert.Equal(["35 00", "34 04", "34 01", "35 02", "35 03"], frames.Where(frame => frame[..2] is "34" or "35"));
    }

    [Fact]
    public void BlinkingTakesTwoCommandsAndKeepsTheTilesOtherFunctions()
    {
        using var panel = new Leds(HexSpi.CreateBus(_spi));
        _spi.Transfers.Clear();

        panel.Blink = BlinkRate.HalfHz;

        Assert.Equal(["38 82", "33 02"], _spi.Transfers);
    }

    [Fact]
    public void BrightnessTakesTheNearestOfUnevenSteps()
    {
        using var panel = new Vfd(HexSpi.CreateBus(_spi));
        _spi.Transfers.Clear();

        foreach (int level in (int[])[1, 2, 5, 9, 13, 16])
        {
            panel.Brightness = level;
        }

        // 0x88 and the step, lowest bit first: 1, 2, 4, 10, 11 and 14 sixteenths.
        Assert.Equal(["11", "91", "51", "D1", "31", "F1"], _spi.Transfers);
    }

    [Fact]
    public void ContrastCountsUpToTheHighestVoltageAndARefreshKeepsIt()
    {
        using var device = new RecordingI2c(0x38);
        using var panel = new Lcd(device);
        Assert.Equal(16, panel.Contrast);
        Assert.Contains("8A 30", device.Transfers);
        device.Transfers.Clear();

        ((IContrastPanel)panel).Contrast = 1;
        panel.Contrast = 12;
        panel.Refresh();

        Assert.Equal(["8A 3F", "8A 34", "8A 34"], device.Transfers.Where(transfer => transfer.StartsWith("8A", StringComparison.Ordinal)));
        Refusal.Assert("Contrast is 17, but must be from 1 to 16.", () => panel.Contrast += 5);
    }

    [Fact]
    public void APanelHasTheInterfacesOfWhatItsChipsCanDo()
    {
        Type[] all = [typeof(IDimmablePanel), typeof(IContrastPanel), typeof(IBlinkablePanel), typeof(ISwitchablePanel), typeof(ISleepablePanel)];
        using var leds = new Leds(HexSpi.CreateBus(_spi));

        Assert.Equal(all[1..], all.Where(typeof(Lcd).IsAssignableTo));
        Assert.Equal([typeof(IDimmablePanel), typeof(ISwitchablePanel)], all.Where(typeof(Vfd).IsAssignableTo));
        Assert.Equal([BlinkRate.Off, BlinkRate.OneHz, BlinkRate.HalfHz], Enum.GetValues<BlinkRate>().Where(((IBlinkablePanel)leds).CanBlinkAt));
    }

    public void Dispose() => _spi.Dispose();

    [Panel(28, 8), Tile<Ht16D35A>(0, 0, Setup = "Functions(overheatProtection: true)")]
    private sealed partial class Leds;

    [Panel(56, 8, Clocking = Clocking.Cascade), Tile<Ht16D35A>(0, 0, Across = 2)]
    private sealed partial class Cascaded;

    [Panel(16, 12), Tile<Ht16515>(0, 0)]
    private sealed partial class Vfd;

    [Panel(20, 4), Tile<Ht16C21>(0, 0)]
    private sealed partial class Lcd;
}
