using System.Device.I2c;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Simulation;

namespace ChipSdk.Tests.Panels.Faults;

public class TolerantPanelTests
{
    [Fact]
    public void AUsersOwnConstructorRunsToItsEndWithADeadChip()
    {
        using var hardware = new VirtualHardware(Labelled.Description);
        hardware.Faults.CutPower(chip: 0);

        using Labelled panel = TolerantPanel.Start(() => new Labelled("Kitchen", hardware.I2cDevices[0]));

        Assert.Equal("Kitchen", panel.Label);
    }

    [Fact]
    public void AnOrdinaryPanelDoesNotStartWithADeadChipEvenAfterATolerantOne()
    {
        using var hardware = new VirtualHardware(I2cChain3.Description);
        hardware.Faults.CutPower(chip: 1);
        using I2cChain3 tolerant = TolerantPanel.Start(() => new I2cChain3([.. hardware.I2cDevices]));

        Assert.Equal(1, Assert.Throws<ChipIOException>(() => new I2cChain3([.. hardware.I2cDevices])).Chip);
    }

    [Fact]
    public void ChipsThatAreDeadAtTheStartAreNamedAndRejoinWithEverySetting()
    {
        using var hardware = new VirtualHardware(I2cChain3.Description);
        hardware.Faults.CutPower(chip: 0);
        hardware.Faults.CutPower(chip: 1);
        using I2cChain3 panel = TolerantPanel.Start(() => new I2cChain3([.. hardware.I2cDevices]));
        panel.Frame[1, 1] = panel.Frame[50, 1] = panel.Frame[100, 1] = Ink.On;

        Assert.Equal([0, 1], Assert.Throws<ChipIOException>(panel.Flush).FailedChips);
        Assert.Throws<ChipIOException>(() => panel.Brightness = 3);
        Assert.Equal([(100, 1)], hardware.Picture.LitPixels());

        hardware.Faults.RestorePower(chip: 1);
        Assert.Equal([0], Assert.Throws<ChipIOException>(panel.Flush).FailedChips);
        hardware.Faults.RestorePower(chip: 0);
        panel.Flush();

        hardware.Picture.AssertShows(panel.Frame.ToString());
        Assert.Equal([3, 3, 3], hardware.Chips.Select(chip => chip.Brightness));
        Assert.Equal(0, hardware.Chips[2].TimesWentDark);
    }

    [Fact]
    public void APanelThatStartedWithADeadChipIsWholeAndRefreshesItself()
    {
        var time = new TestClock();
        using var hardware = new VirtualHardware(Adafruit7Segment.Description);
        hardware.Faults.CutPower(chip: 0);
        using Adafruit7Segment panel = TolerantPanel.Start(() => new Adafruit7Segment([.. hardware.I2cDevices]));
        panel.TimeProvider = time;
        panel.Digits.Show(1234);
        Assert.Throws<ChipIOException>(panel.Flush);

        hardware.Faults.RestorePower(chip: 0);
        time.Advance(TimeSpan.FromSeconds(10));

        Assert.Equal("1234", hardware.Picture.GetText("Digits"));
    }

    [Fact]
    public void WhileAChipStaysDeadTheOthersGetOnlyTheirChangesAndItGetsOneTry()
    {
        using var healthy = new HexSpi(select: 0);
        using var dead = new HexSpi(select: 1);
        using var panel = new Chain2(HexSpi.CreateBus(healthy, dead));
        int tries = 0;
        dead.BeforeTransfer = () => throw new IOException($"Try {++tries} failed.");
        Assert.Throws<ChipIOException>(panel.Refresh);
        Assert.Throws<ChipIOException>(panel.Flush);
        healthy.Transfers.Clear();

        panel.Frame[8, 0] = Ink.On;
        Assert.Throws<ChipIOException>(panel.Flush);
        Assert.Throws<ChipIOException>(panel.Flush);

        Assert.Equal(["A4 20"], healthy.Transfers);
        Assert.Equal(4, tries);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.Spi)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    public void OnASelectLineAFaultAtTheStartIsRepairedAndADeadChipRejoinsAtARefresh(Wiring wiring)
    {
        using var hardware = new VirtualHardware(Chain3.Description, new SimulatorOptions { Wiring = wiring, LogCapacity = 0 });
        SerialBus bus = hardware.Bus;
        hardware.Faults.CutPower(chip: 1);
        Action<int> fail = wiring == Wiring.Spi ? nth => hardware.Faults.FailTransfer(nth) : nth => hardware.Faults.FailPinWrite(nth);
        fail(4);
        using Chain3 panel = TolerantPanel.Start(() => new Chain3(bus));
        Assert.False(hardware.Faults.IsFailurePending);

        panel.Frame[1, 1] = panel.Frame[40, 1] = panel.Frame[70, 1] = Ink.On;
        panel.Flush();
        Assert.Equal([(1, 1), (70, 1)], hardware.Picture.LitPixels());

        hardware.Faults.RestorePower(chip: 1);
        panel.Refresh();
        hardware.Picture.AssertShows(panel.Frame.ToString());
    }

    [Fact]
    public void AChipThatFirstAnswersWhileThePanelSleepsStaysDarkUntilItWakes()
    {
        using var hardware = new VirtualHardware(TwoBackpacks.Description);
        hardware.Faults.CutPower(chip: 1);
        using TwoBackpacks panel = TolerantPanel.Start(() => new TwoBackpacks([.. hardware.I2cDevices]));
        panel.Frame.Fill();
        Assert.Throws<ChipIOException>(panel.Sleep);

        hardware.Faults.RestorePower(chip: 1);
        panel.Flush();
        Assert.Empty(hardware.Picture.LitPixels());

        panel.Wake();
        hardware.Picture.AssertShows(panel.Frame.ToString());
    }
}

[Panel(8, 8), Tile<AdafruitMini8x8>(0, 0)]
internal sealed partial class Labelled
{
    public Labelled(string label, I2cDevice device)
        : this(device) => Label = label;

    public string? Label { get; }
}
