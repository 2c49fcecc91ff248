using System.Device.Gpio;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Linux;

public class HeaderTests
{
    private readonly FakeKernel _kernel = new();

    // The positions are those of Raspberry Pi's drawing of the 40-pin header.
    [Theory]
    [InlineData(28, "GPIO 1")]
    [InlineData(29, "GPIO 5")]
    [InlineData(30, "ground")]
    [InlineData(31, "GPIO 6")]
    [InlineData(32, "GPIO 12")]
    [InlineData(33, "GPIO 13")]
    [InlineData(34, "ground")]
    [InlineData(35, "GPIO 19")]
    [InlineData(36, "GPIO 16")]
    [InlineData(37, "GPIO 26")]
    [InlineData(38, "GPIO 20")]
    [InlineData(39, "ground")]
    [InlineData(40, "GPIO 21")]
    public void APositionOnTheHeaderIsRefusedWithItsGpioBeforeAnyPinIsTaken(int position, string there)
    {
        using GpioController gpio = HostGpio.Open(_kernel, chip: null);
        string advice = $"Position {position} on the header is {there}.";

        Refusal.Assert(advice, () => gpio.OpenPin(position, PinMode.Input));
        Refusal.Assert(advice, () => _ = new GpioBus(gpio, wr: 15, data: position, ChipSelect.Pins(13)));

        Assert.Equal(0, _kernel.Requests);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(41)]
    [InlineData(54)]
    public void ANumberThatIsNoPositionIsRefusedToo(int pin)
    {
        using GpioController gpio = HostGpio.Open(_kernel, chip: null);

        Assert.Equal($"The header has GPIO 0 to 27, and no GPIO {pin}.", Assert.Throws<ArgumentException>(() => gpio.OpenPin(pin)).Message);
    }

    [Theory]
    [InlineData("/dev/spidev0.1", new[] { 9, 10, 11 }, "SPI bus 0.*do_spi 1")]
    [InlineData("/sys/bus/spi/devices/spi0.0", new[] { 9, 10, 11 }, "SPI bus 0")]
    [InlineData("/dev/spidev1.0", new[] { 19, 20, 21 }, "SPI bus 1.*config.txt")]
    [InlineData("/dev/i2c-1", new[] { 2, 3 }, "I2C bus 1.*do_i2c 1")]
    [InlineData("/sys/bus/i2c/devices/i2c-1", new[] { 2, 3 }, "I2C bus 1")]
    [InlineData("/dev/i2c-0", new[] { 0, 1 }, "I2C bus 0")]
    [InlineData("/dev/i2c-13", new int[0], "")]
    [InlineData("/dev/spidev10.0", new int[0], "")]
    public void OnlyThePinsOfAPortThatIsOnAreRefused(string device, int[] pins, string advice)
    {
        _kernel.Files[device] = "";
        using GpioController gpio = HostGpio.Open(_kernel, chip: null);

        foreach (int pin in pins)
        {
            Assert.Matches($"^GPIO {pin} belongs to {advice}", Assert.Throws<IOException>(() => gpio.OpenPin(pin)).Message);
            Assert.Throws<IOException>(() => new GpioBus(gpio, wr: 22, data: pin, ChipSelect.Pins(5)));
        }

        Assert.Equal(0, _kernel.Requests);
        Assert.All(Enumerable.Range(0, 28).Except(pins), pin => gpio.OpenPin(pin));
    }

    [Fact]
    public void AChipThatIsOpenedByNameHasAllItsLines()
    {
        _kernel.Files["/dev/i2c-1"] = "";
        using GpioController gpio = HostGpio.Open(_kernel, "pinctrl-bcm2835");

        using var bus = new GpioBus(gpio, wr: 35, data: 2, ChipSelect.Pins(53));

        Assert.Equal([2, 35, 53], _kernel.Holders.Keys.Order());
        Assert.Equal(54, gpio.PinCount);
    }
}
