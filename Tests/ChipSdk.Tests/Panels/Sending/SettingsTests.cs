using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Simulation;

namespace ChipSdk.Tests.Panels.Sending;

public class SettingsTests
{
    [Fact]
    public void ASettingGoesOutAtOnceInOneBroadcastWithoutTheDrawing()
    {
        var pins = new RecordingPins();
        using var panel = new Chain3(pins.CreateBus(chips: 3));
        pins.Clear();

        panel.Frame[0, 0] = Ink.On;
        panel.Brightness = 8;
        panel.Blink = BlinkRate.TwoHz;
        panel.DisplayOn = false;

        Assert.Equal(["100101001110", "100000010010", "100000000100"], pins.Frames);
        Assert.All(pins.Selects, selects => Assert.Equal("0,1,2", selects));
    }

    [Theory]
    [InlineData(BlinkRate.TwoHz, "84 01")]
    [InlineData(BlinkRate.OneHz, "84 02")]
    [InlineData(BlinkRate.HalfHz, "84 03")]
    [InlineData(BlinkRate.Off, "84 00")]
    public void EachBlinkRateHasItsCode(BlinkRate rate, string transfer)
    {
        using var device = new RecordingI2c(0x68);
        using var panel = new WideI2c(device);
        device.Transfers.Clear();

        panel.Blink = rate;

        Assert.Equal([transfer], device.Transfers);
    }

    [Fact]
    public void ACommandWithTwoRolesKeepsTheOneThatIsNotChanging()
    {
        using var device = new RecordingI2c(0x70);
        using var panel = new Backpack(device);
        device.Transfers.Clear();

        panel.Blink = BlinkRate.OneHz;
        panel.DisplayOn = false;
        panel.Blink = BlinkRate.HalfHz;
        panel.DisplayOn = true;

        Assert.Equal(["85", "84", "86", "87"], device.Transfers);
    }

    [Fact]
    public void OneChipKeepsItsDistanceFromThePanelsBrightness()
    {
        using var sim = Simulator.Start<Chain3>();
        sim.Panel.Brightness = 10;
        sim.Panel.SetBrightness(1, 7);
        Assert.Equal([10, 7, 10], sim.Chips.Select(chip => chip.Brightness));

        sim.Panel.Brightness = 2;
        Assert.Equal([2, 1, 2], sim.Chips.Select(chip => chip.Brightness));

        sim.Panel.Brightness = 16;
        Assert.Equal([16, 13, 16], sim.Chips.Select(chip => chip.Brightness));
        Assert.Equal(13, sim.Panel.GetBrightness(1));
    }

    [Fact]
    public void SleepIsLedOffAndThenSysDis()
    {
        var pins = new RecordingPins();
        using var panel = new Chain2(pins.CreateBus(chips: 2));
        pins.Clear();

        panel.Sleep();
        panel.Frame[0, 0] = Ink.On;
        panel.Flush();
        panel.Brightness = 3;

        Assert.Equal(["100000000100", "100000000000"], pins.Frames);
    }

    [Fact]
    public void WakingShowsWhatWasFlushedAndSetMeanwhile()
    {
        using var sim = Simulator.Start<TwoBackpacks>();
        sim.Panel.Frame[1, 1] = Ink.On;
        sim.Panel.Flush();

        sim.Panel.Sleep();
        sim.Panel.Frame[20, 2] = Ink.On;
        sim.Panel.Flush();
        sim.Panel.Brightness = 3;
        sim.Panel.Frame[5, 5] = Ink.On;
        Assert.True(sim.Panel.IsAsleep);
        Assert.All(sim.Chips, chip => Assert.False(chip.OscillatorOn));

        sim.Panel.Wake();
        Assert.Equal([(1, 1), (20, 2)], sim.Picture.LitPixels());
        Assert.All(sim.Chips, chip => Assert.Equal(3, chip.Brightness));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void ADarkDisplayStaysDarkThroughFlushRefreshAndWake()
    {
        using var sim = Simulator.Start<I2cChain3>();
        sim.Panel.DisplayOn = false;
        sim.Panel.Frame[50, 1] = Ink.On;

        sim.Panel.Flush();
        sim.Panel.Refresh();
        sim.Panel.Sleep();
        sim.Panel.Wake();
        Assert.All(sim.Chips, chip => Assert.Equal((true, false, 1), (chip.OscillatorOn, chip.IsLit, chip.TimesWentDark)));

        sim.Panel.DisplayOn = true;
        Assert.Equal([(50, 1)], sim.Picture.LitPixels());
    }

    [Fact]
    public void AWrongSettingThrowsBeforeAnyPinMoves()
    {
        var pins = new RecordingPins();
        using var panel = new Chain2(pins.CreateBus(chips: 2));
        pins.Clear();
        (int tooBright, int noSuchChip, BlinkRate tooSlow) = (17, 2, BlinkRate.HalfHz);

        Refusal.Assert("Brightness is 17, but must be from 1 to 16.", () => panel.Brightness = tooBright);
        Refusal.Assert("brightness is 17, but must be from 1 to 16.", () => panel.SetBrightness(0, tooBright));
        Refusal.Assert("chip is 2, but must be from 0 to 1.", () => panel.SetBrightness(noSuchChip, 1));
        Refusal.Assert("Blink is HalfHz, but must be Off or TwoHz.", () => panel.Blink = tooSlow);
        Refusal.Assert("x is 64, but must be from 0 to 63.", () => panel.Frame[64, 0] = Ink.On);

        Assert.Empty(pins.Writes);
        Assert.Equal((16, BlinkRate.Off), (panel.Brightness, panel.Blink));
    }

    [Fact]
    public void APanelThatDoesNotFitItsBusIsRefusedBeforeAnyPinMoves()
    {
        var pins = new RecordingPins();
        SerialBus bus = pins.CreateBus(chips: 2);
        using var device = new RecordingI2c(0x68);
        using var stranger = new RecordingI2c(0x3C);

        Refusal.Assert("has 3 chips and needs a select for each, but the bus has 2.", () => _ = new Chain3(bus));
        Refusal.Assert("firstChip is 1, but must be from 0 to 0", () => _ = new Chain2(bus, firstChip: 1));
        Refusal.Assert("one I2C device for each chip, 2 in all, but was given 1.", () => _ = new ExternallyClockedI2c(device));
        Refusal.Assert("Chips 0 and 1 are both given address 0x68", () => _ = new ExternallyClockedI2c(device, device));
        Refusal.Assert("address 0x3C, but Ht1635D answers at 0x68 to 0x6B.", () => _ = new ExternallyClockedI2c(device, stranger));

        Assert.Empty(pins.Writes);
        Assert.Empty(device.Transfers);
    }
}
