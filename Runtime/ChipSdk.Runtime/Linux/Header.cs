namespace ChipSdk.Linux;

/// <summary>
/// The pins of a Raspberry Pi's header that a program may take. The kernel would grant the others too,
/// and the Wi-Fi or the port that had them would stop until the next boot.
/// </summary>
internal static class Header
{
    public const int PinCount = 28;

    private const string RemoveOverlay = "by taking its line out of /boot/firmware/config.txt and restarting";

    /// <summary>The GPIO at each position on the header from 28 to 40. Null is ground.</summary>
    private static readonly int?[] s_gpioAtPosition = [1, 5, null, 6, 12, 13, null, 19, 16, 26, 20, null, 21];

    /// <summary>The ports that have the same pins on every model. The kernel itself refuses their selects.</summary>
    private static readonly Port[] s_ports =
    [
        new("SPI bus 0", [9, 10, 11], "spidev0.*", "spi", "spi0.*", "with 'sudo raspi-config nonint do_spi 1'"),
        new("SPI bus 1", [19, 20, 21], "spidev1.*", "spi", "spi1.*", RemoveOverlay),
        new("I2C bus 0", [0, 1], "i2c-0", "i2c", "i2c-0", RemoveOverlay),
        new("I2C bus 1", [2, 3], "i2c-1", "i2c", "i2c-1", "with 'sudo raspi-config nonint do_i2c 1'"),
    ];

    /// <exception cref="ArgumentException">The pin is not on the header.</exception>
    /// <exception cref="IOException">The pin belongs to a port that is on.</exception>
    public static void Check(IKernel kernel, int pin)
    {
        if (pin is < 0 or >= PinCount)
        {
            string problem = FormattableString.Invariant($"The header has GPIO 0 to 27, and no GPIO {pin}.");
            throw new ArgumentException(problem + DescribePosition(pin));
        }

        if (s_ports.FirstOrDefault(port => port.Pins.Contains(pin) && port.IsOn(kernel)) is Port owner)
        {
            throw new IOException(
                $"GPIO {pin} belongs to {owner.Name}, which is on, and would stop working until the next boot. "
                + $"Use another pin, or turn the port off {owner.HowToTurnOff}.");
        }
    }

    private static string DescribePosition(int position)
    {
        int index = position - PinCount;
        if (index < 0 || index >= s_gpioAtPosition.Length)
        {
            return "";
        }

        string there = s_gpioAtPosition[index] is int gpio ? $"GPIO {gpio}" : "ground";
        return $" Position {position} on the header is {there}. Give every pin by its GPIO number, not by its position.";
    }

    private sealed record Port(string Name, int[] Pins, string Device, string Bus, string BusDevice, string HowToTurnOff)
    {
        // A port has nothing in /dev in a container, or when only a kernel driver uses it.
        public bool IsOn(IKernel kernel) =>
            kernel.List("/dev", Device).Length > 0 || kernel.List($"/sys/bus/{Bus}/devices", BusDevice).Length > 0;
    }
}
