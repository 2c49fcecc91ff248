using System.Device.Gpio;
using System.Device.Spi;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Transport;

/// <summary>Reading a chip that answers on a DO pin.</summary>
public class DataOutTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(null)]
    public void ADoThatIsNotWiredReadsAsNoKeys(int? dataOut)
    {
        using var gpio = new GpioController(new FloatingPins());
        using var bus = new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(4)) { DataOut = dataOut, Clock = FastClock() };

        Assert.False(new Ht16515(bus).ReadKeys().Any);
    }

    [Fact]
    public void DoIsOpenedOnceAndClosedWithTheBus()
    {
        using var gpio = new GpioController(new FakeGpioDriver());
        var bus = new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(4, 5)) { DataOut = 3 };

        _ = new Ht16515(bus, chip: 0);
        _ = new Ht16515(bus, chip: 1);
        Assert.Equal([1, 2, 3, 4, 5], Enumerable.Range(0, 9).Where(gpio.IsPinOpen));

        bus.Dispose();
        Assert.DoesNotContain(Enumerable.Range(0, 9), gpio.IsPinOpen);
    }

    [Fact]
    public void ADoPinThatHasAnotherUseIsRefused()
    {
        using var gpio = new GpioController(new FakeGpioDriver());
        using var bus = new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(4)) { DataOut = 1 };

        Refusal.Assert("Pin 1 is given for both WR and DO.", () => _ = new Ht16515(bus));
    }

    // The datasheet asks for 2 µs from the request's last rising edge to the next falling one, which in mode 0 is half a period.
    [Theory]
    [InlineData(SpiMode.Mode0, 250_000, true)]
    [InlineData(SpiMode.Mode0, 500_000, false)]
    [InlineData(SpiMode.Mode3, 500_000, true)]
    public void WithGpioSelectsAPortReadsOnlyIfItCanLeaveThePause(SpiMode mode, int clock, bool reads)
    {
        using var spi = new HexSpi(clock, mode: mode) { Miso = new Queue<byte>(new byte[4]) };
        using var gpio = new GpioController(new FakeGpioDriver());
        using var bus = new SpiBus(spi, gpio, ChipSelect.Pins(4)) { Clock = FastClock() };

        Exception? error = Record.Exception(() => new Ht16515(bus).ReadKeys());

        const string TooFast = "The SPI port runs at 500000 Hz, too fast to read Ht16515. Set ClockFrequency to 250000 or less.";
        Assert.Equal(reads ? null : TooFast, error?.Message);
        Assert.Equal(reads ? 0 : 4, spi.Miso.Count);
    }

    private static BusClock FastClock() => new(new TestClock(step: 100_000));

    /// <summary>Inputs that have drifted high, unless they are pulled down.</summary>
    private sealed class FloatingPins : FakeGpioDriver
    {
        protected override PinValue Read(int pinNumber) => GetPinMode(pinNumber) != PinMode.InputPullDown;
    }
}
