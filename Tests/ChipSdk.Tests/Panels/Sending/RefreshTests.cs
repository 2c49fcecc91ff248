using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Simulation;

namespace ChipSdk.Tests.Panels.Sending;

public class RefreshTests
{
    [Theory]
    [InlineData(typeof(Chain3), Wiring.Gpio)]
    [InlineData(typeof(Chain3), Wiring.ShiftRegister)]
    [InlineData(typeof(Chain3), Wiring.SpiWithGpioSelects)]
    [InlineData(typeof(CascadedChain), Wiring.Gpio)]
    [InlineData(typeof(MixedChips), Wiring.Gpio)]
    [InlineData(typeof(I2cChain3), Wiring.Gpio)]
    [InlineData(typeof(ExternallyClockedI2c), Wiring.Gpio)]
    [InlineData(typeof(TwoBackpacks), Wiring.Gpio)]
    public void AChipThatWasResetComesBackAndItsNeighboursNeverGoDark(Type panel, Wiring wiring)
    {
        using Simulator<IPanel> sim = Scribble.StartWithNoise(panel, new SimulatorOptions { Wiring = wiring });
        ((IDimmablePanel)sim.Panel).Brightness = 5;
        Role[] roles = [.. sim.Chips.Select(chip => chip.Roles)];

        sim.Faults.BrownOut(chip: 1);
        Assert.False(sim.Chips[1].IsLit);
        sim.Panel.Refresh();

        sim.AssertShowsItsFrame();
        Assert.Equal(roles, sim.Chips.Select(chip => chip.Roles));
        Assert.All(sim.Chips, chip => Assert.Equal((5, chip == sim.Chips[1] ? 1 : 0), (chip.Brightness, chip.TimesWentDark)));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void ARefreshOnI2cEndsWithLedsOnAloneAndNeverSendsLedsOff()
    {
        using var device = new RecordingI2c(0x68);
        using var panel = new WideI2c(device);
        device.Transfers.Clear();

        panel.Refresh();

        Assert.Equal(["88 00", "A0 04", "C0 0F", "84 00", "80 00", "82 03"], device.Transfers.Select(transfer => transfer[..5]));
    }

    [Fact]
    public void ARefreshOfASleepingPanelOnlyRepeatsThatItIsOff()
    {
        using var wide = new RecordingI2c(0x68);
        using var small = new RecordingI2c(0x70);
        using var sign = new WideI2c(wide);
        using var backpack = new Backpack(small);
        wide.Transfers.Clear();
        small.Transfers.Clear();

        sign.Sleep();
        sign.Refresh();
        backpack.Sleep();
        backpack.Refresh();

        Assert.Equal(["82 02", "82 00", "82 00"], wide.Transfers);
        Assert.Equal(["80", "20", "20"], small.Transfers);
    }

    [Fact]
    public void ARefreshReachesNoOtherChipThroughAShiftRegisterThatWasUpset()
    {
        using var hardware = new VirtualHardware(Chain3.Description, new SimulatorOptions { Wiring = Wiring.ShiftRegister });
        using var first = new Sure3208(hardware.Bus);
        hardware.ClearHistory();

        hardware.Gpio.Write(VirtualPins.ShiftInput, PinValue.Low);
        hardware.Gpio.Write(VirtualPins.ShiftClock, PinValue.Low);
        hardware.Gpio.Write(VirtualPins.ShiftClock, PinValue.High);
        first.Refresh();

        Assert.Equal(["chip 0"], hardware.LogLines().Select(line => line.Split(':')[0]).Distinct());
    }

    [Fact]
    public void ARefreshUndoesDirectWritesAndHoldsBackWhatIsNotFlushed()
    {
        using var sim = Simulator.Start<Chain2>();
        sim.Panel.Frame[40, 1] = Ink.On;
        sim.Panel.Flush();
        sim.Panel.Frame[2, 2] = Ink.On;
        var chip = new Ht1632C(sim.Bus, chip: 1);
        chip.Write(0, [0xF, 0xF]);
        chip.Send([Ht1632C.Command.BlinkOn, Ht1632C.Command.ComOption(ComDrive.PMos, Ht1632C.Coms.Sixteen)]);

        sim.Panel.Refresh();

        Assert.Equal([(40, 1)], sim.Picture.LitPixels());
        Assert.Equal(sim.Chips[0].Roles, sim.Chips[1].Roles);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    public void CheckRamNamesTheWordThatDiffersAndTheNextFlushRepairsIt(Wiring wiring)
    {
        using var sim = Simulator.Start<Chain3>(new SimulatorOptions { Wiring = wiring });
        sim.Panel.Frame[40, 0] = Ink.On;
        sim.Panel.Flush();
        Assert.Empty(sim.Panel.CheckRam());

        sim.Faults.CorruptRam(chip: 1, address: 0x10, word: 0xF);
        Assert.Equal("chip 1, address 0x10: expected 0x1, read 0xF", Assert.Single(sim.Panel.CheckRam()).ToString());

        sim.Panel.Flush();
        sim.AssertShowsItsFrame();
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void CheckRamWorksOnI2c()
    {
        using var sim = Simulator.Start<I2cChain3>();
        sim.Faults.CorruptRam(chip: 2, address: 87, word: 0b0010);

        Assert.Equal([new RamMismatch(Chip: 2, Address: 87, Expected: 0, Actual: 0b0010)], sim.Panel.CheckRam());
    }
}
