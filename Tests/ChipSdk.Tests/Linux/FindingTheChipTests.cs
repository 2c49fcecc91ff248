using System.Device.Gpio;

namespace ChipSdk.Tests.Linux;

public class FindingTheChipTests
{
    [Theory]
    [InlineData("/dev/gpiochip0", "pinctrl-bcm2835")]
    [InlineData("/dev/gpiochip0", "pinctrl-bcm2711")]
    [InlineData("/dev/gpiochip0", "pinctrl-rp1")]
    [InlineData("/dev/gpiochip4", "pinctrl-rp1")]
    [InlineData("/dev/gpiochip15", "pinctrl-rp1")]
    public void TheHeaderIsFoundByItsLabel(string path, string label)
    {
        var kernel = new FakeKernel { Chips = new() { ["/dev/gpiochip0"] = "gpio-brcmstb@107d508500", ["/dev/gpiochip1"] = "raspberrypi-exp-gpio" } };
        kernel.Chips[path] = label;

        using GpioController gpio = HostGpio.Open(kernel, chip: null);

        Assert.Equal($"{path} ({label}, 54 pins)", Assert.Single(gpio.QueryComponentInformation().SubComponents).Description);
        Assert.Equal(28, gpio.PinCount);
        Assert.Equal(1, kernel.OpenFiles);
    }

    [Theory]
    [InlineData("gpio1")]
    [InlineData("/dev/gpiochip1")]
    [InlineData("gpiochip1")]
    [InlineData("1")]
    public void AnotherBoardsChipIsNamed(string name)
    {
        using GpioController gpio = HostGpio.Open(AnotherBoard(), name);

        Assert.StartsWith("/dev/gpiochip1 (gpio1,", Assert.Single(gpio.QueryComponentInformation().SubComponents).Description, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null, "No GPIO chip here is a Raspberry Pi's header.")]
    [InlineData("gpio7", "There is no GPIO chip 'gpio7'.")]
    public void TheErrorListsTheChipsThatExist(string? name, string problem)
    {
        FakeKernel kernel = AnotherBoard();

        Assert.Equal(
            $"{problem} Name one of these by its label or path, as in HostGpio.Open(\"LABEL\"): /dev/gpiochip0 (gpio0, 54 pins), /dev/gpiochip1 (gpio1, 54 pins).",
            Assert.Throws<IOException>(() => HostGpio.Open(kernel, name)).Message);
        Assert.Equal(0, kernel.OpenFiles);
    }

    [Fact]
    public void AContainerIsToldToPassTheDeviceIn()
    {
        var error = Assert.Throws<IOException>(() => HostGpio.Open(new FakeKernel { Chips = [] }, chip: null));

        Assert.Contains("--device /dev/gpiochip0", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("gpio:x:993:\n", "Run 'sudo usermod -aG gpio $USER', then log out")]
    [InlineData("root:x:0:\n", "KERNEL==\"gpiochip*\", GROUP=\"gpio\", MODE=\"0660\"")]
    public void NoPermissionNamesTheDeviceAndTheFix(string groups, string fix)
    {
        var kernel = new FakeKernel { Forbidden = { "/dev/gpiochip0" }, Files = { ["/etc/group"] = groups } };

        string message = Assert.Throws<UnauthorizedAccessException>(() => HostGpio.Open(kernel, chip: null)).Message;

        Assert.StartsWith("You have no permission to open /dev/gpiochip0.", message, StringComparison.Ordinal);
        Assert.Contains(fix, message, StringComparison.Ordinal);
    }

    [Fact]
    public void AForbiddenChipDoesNotHideTheHeader()
    {
        var kernel = new FakeKernel { Chips = new() { ["/dev/gpiochip0"] = "other", ["/dev/gpiochip4"] = "pinctrl-rp1" }, Forbidden = { "/dev/gpiochip0" } };

        using GpioController gpio = HostGpio.Open(kernel, chip: null);

        Assert.Equal(28, gpio.PinCount);
    }

    [Theory]
    [InlineData("spi0 CS0", "GPIO 8 is held by the kernel's SPI port, as 'spi0 CS0'.", "do_spi 1")]
    [InlineData("onewire@4", "GPIO 8 is held by the kernel's 1-Wire bus", "do_onewire 1")]
    [InlineData("", "GPIO 8 is held by the kernel.", "config.txt")]
    [InlineData("sysfs", "GPIO 8 is held by a program that exported it", "unexport")]
    [InlineData("lg\u001b[2J", "GPIO 8 is held by 'lg?[2J'", "stop that program")]
    public void AHeldPinNamesItsHolderAndTheFix(string consumer, string cause, string fix)
    {
        string message = FailToOpenPin8(new FakeKernel { Holders = { [8] = consumer } });

        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.Contains(fix, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("77", "the program 'python3' (process 412). Stop it with 'kill 412'")]
    [InlineData("412", "another controller in this same program")]
    public void TheProcessThatHoldsAPinIsFound(string self, string holder)
    {
        var kernel = new FakeKernel { Holders = { [8] = "lg" } };
        kernel.Files["/proc/self/stat"] = $"{self} (sign) R";
        kernel.Files["/proc/300/fdinfo/5"] = "pos:\t0\ngpio-chip:\tgpiochip0\ngpio-line:\t80\n";
        kernel.Files["/proc/301/fdinfo/5"] = "pos:\t0\ngpio-chip:\tgpiochip1\ngpio-line:\t8\n";
        kernel.Files["/proc/412/fdinfo/9"] = "pos:\t0\ngpio-chip:\tgpiochip0\ngpio-line:\t7\ngpio-line:\t8\n";
        kernel.Files["/proc/412/comm"] = "python3\n";

        Assert.Contains($"GPIO 8 is held by {holder}", FailToOpenPin8(kernel), StringComparison.Ordinal);
    }

    [Fact]
    public void AnOldKernelIsNamed() => Assert.Contains("Linux 5.10", FailToOpenPin8(new FakeKernel { Failure = -22 }), StringComparison.Ordinal);

    [Fact]
    public void APinPastTheLastIsRefused()
    {
        using GpioController gpio = HostGpio.Open(new FakeKernel(), "gpiochip0");

        Fakes.Refusal.Assert("pin is 54, but must be a GPIO number of pinctrl-bcm2835, from 0 to 53", () => gpio.OpenPin(54));
    }

    private static FakeKernel AnotherBoard() => new() { Chips = new() { ["/dev/gpiochip1"] = "gpio1", ["/dev/gpiochip0"] = "gpio0" } };

    private static string FailToOpenPin8(FakeKernel kernel)
    {
        using GpioController gpio = HostGpio.Open(kernel, chip: null);
        string message = Assert.Throws<IOException>(() => new GpioBus(gpio, wr: 22, data: 8, ChipSelect.Pins(5))).Message;
        Assert.Equal(1, kernel.OpenFiles);
        return message;
    }
}
