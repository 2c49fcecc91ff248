using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.CompilerServices;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.Transport;

/// <summary>On a Raspberry Pi 4 or 5, a pin may not have moved yet when the call that writes it returns.</summary>
public class PostedWriteTests
{
    [Fact]
    public void WaitingBetweenCallsAloneLosesClocks()
    {
        (long clocks, bool isRight) = FlushNoise(Wiring.Gpio, postsWrites: true, readsBack: false);

        Assert.True(clocks < FlushNoise(Wiring.Gpio, postsWrites: false, readsBack: false).Clocks);
        Assert.False(isRight);
    }

    [Theory]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    [InlineData(Wiring.SpiWithShiftRegister)]
    public void WaitingBetweenCallsAloneLosesSelects(Wiring wiring) => Assert.False(FlushNoise(wiring, postsWrites: true, readsBack: false).IsRight);

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.ShiftRegister)]
    [InlineData(Wiring.SpiWithGpioSelects)]
    [InlineData(Wiring.SpiWithShiftRegister)]
    public void ReadingBackLosesNothing(Wiring wiring) =>
        Assert.Equal((FlushNoise(wiring, postsWrites: false, readsBack: false).Clocks, true), FlushNoise(wiring, postsWrites: true, readsBack: true));

    [Theory]
    [InlineData(typeof(LibGpiodDriver), true)]
    [InlineData(typeof(SysFsDriver), true)]
    [InlineData(typeof(RaspberryPi3Driver), true)]
    [InlineData(typeof(FakeGpioDriver), false)]
    public void TheLinuxDriversAreReadBackWithoutBeingAsked(Type kind, bool readsBack)
    {
        // Their constructors need hardware, so this one is never constructed, and no pin is opened on it.
        var driver = (GpioDriver)RuntimeHelpers.GetUninitializedObject(kind);
#pragma warning disable CA1816 // Its finalizer must not run either.
        GC.SuppressFinalize(driver);
#pragma warning restore CA1816

        Assert.Equal(readsBack, new GpioPins(new GpioController(driver), []).ReadsBack);
    }

    private static (long Clocks, bool IsRight) FlushNoise(Wiring wiring, bool postsWrites, bool readsBack)
    {
        using var hardware = new VirtualHardware(Chain3.Description, new SimulatorOptions { Wiring = wiring, LogCapacity = 0 });
        ChipSelect select = wiring is Wiring.ShiftRegister or Wiring.SpiWithShiftRegister
            ? ChipSelect.ShiftRegister(VirtualPins.ShiftInput, VirtualPins.ShiftClock, outputs: 3)
            : ChipSelect.Pins(VirtualPins.Select(0), VirtualPins.Select(1), VirtualPins.Select(2));
        using SerialBus bus = wiring is Wiring.Gpio or Wiring.ShiftRegister
            ? new GpioBus(hardware.Gpio, VirtualPins.Wr, VirtualPins.Data, select) { ReadsBack = readsBack }
            : new SpiBus(hardware.Spi, hardware.Gpio, select) { ReadsBack = readsBack };
        using var panel = new Chain3(bus);
        hardware.ClearHistory();
        if (postsWrites)
        {
            hardware.Faults.PostPinWrites();
        }

        panel.Frame.TogglePixels(new Random(1), count: 100);
        panel.Flush();
        hardware.Faults.Clear();
        return (hardware.WrClocks, hardware.Findings.Count == 0 && Record.Exception(() => hardware.Picture.AssertShows(panel.Frame.ToString())) is null);
    }
}
