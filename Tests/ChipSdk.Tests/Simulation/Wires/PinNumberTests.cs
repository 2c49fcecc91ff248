using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Simulation.Wires;

public class PinNumberTests
{
    private static readonly SimulatorPins s_header = new() { Wr = 24, Data = 25, Rd = 23, Selects = [8, 7, 1, 0], ShiftInput = 17, ShiftClock = 27 };

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    [InlineData(Wiring.SpiWithShiftRegister)]
    public void AProgramOpensItsOwnBusOnItsRealPinNumbers(Wiring wiring)
    {
        var options = new SimulatorOptions { Wiring = wiring, Pins = s_header };
        using var hardware = new VirtualHardware(Sure3216.Description, options);
        ChipSelect select = options.UsesShiftRegister ? ChipSelect.ShiftRegister(17, 27, outputs: 4) : ChipSelect.Pins(8, 7, 1, 0);
        using SerialBus bus = options.UsesSpi ? new SpiBus(hardware.Spi, hardware.Gpio, select) : new GpioBus(hardware.Gpio, wr: 24, data: 25, select, rd: 23);
        using var panel = new Sure3216(bus);

        panel.Frame[17, 1] = Ink.Red;
        panel.Flush();

        Assert.Equal([(17, 1)], hardware.Picture.LitPixels());
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void TheSimulatorsOwnBusUsesThemToo()
    {
        using var sim = Simulator.Start<Sure3216>(new SimulatorOptions { Pins = s_header with { Rd = null } });

        Assert.True(sim.Gpio.IsPinOpen(24));
        Assert.All(sim.Chips, chip => Assert.True(chip.IsLit));
        Refusal.Assert("Pin 23 is not wired in this simulation, which has 8 (Selects[0]), 7 (Selects[1]),", () => sim.Gpio.OpenPin(23, PinMode.Output));
    }

    [Fact]
    public void AWiringRecordGivesThePinsAndTheBus()
    {
        var plan = new PanelWiring { Wr = 24, Data = 25, ShiftInput = 17, ShiftClock = 27, ShiftOutputs = 6 };
        using var sim = Simulator.Start<Sure3216>(new SimulatorOptions { Plan = plan });

        sim.Panel.Frame[17, 1] = Ink.Red;
        sim.Panel.Flush();

        Assert.True(sim.Gpio.IsPinOpen(27));
        Assert.Equal(6, sim.Bus.SelectCount);
        Assert.Equal([(17, 1)], sim.Picture.LitPixels());
    }

    [Fact]
    public void PinsThatCannotBeWiredAreRefusedByName()
    {
        static void Build(SimulatorPins pins) => new VirtualHardware(Sure3216.Description, new SimulatorOptions { Pins = pins }).Dispose();

        Refusal.Assert("SimulatorOptions.Pins.Wr is missing", () => Build(s_header with { Wr = null }));
        Refusal.Assert("SimulatorOptions.Pins.Rd is '-1', but must be 0 or more", () => Build(s_header with { Rd = -1 }));
        Refusal.Assert("Pins.Data has pin 7, which SimulatorOptions.Pins.Selects has already", () => Build(s_header with { Data = 7 }));
        Refusal.Assert("one pin for each chip: 4, not 1", () => Build(s_header with { Selects = [8] }));
    }

    [Fact]
    public void EachOfAPortsOwnSelectsIsADevice()
    {
        using var hardware = new VirtualHardware([Ht1632C.Description, Ht1632C.Description], new SimulatorOptions { Wiring = Wiring.Spi });

        hardware.SpiDevices[1].Write([0b100_00000, 0b0010_0000]);

        Assert.Equal([0, 1], hardware.SpiDevices.Select(device => device.ConnectionSettings.ChipSelectLine));
        Assert.Equal(["chip 1: SysEn"], hardware.LogLines());
    }
}
