using System.Device.Gpio;
using ChipSdk.Linux;

namespace ChipSdk;

/// <summary>
/// Opens this computer's GPIO pins through the Linux kernel (5.10 or later), with no library to install.
/// The controller has inputs, pull-ups and edge events too, so a program's buttons can share it with a display.
/// </summary>
public static class HostGpio
{
    /// <summary>
    /// Opens the header of any Raspberry Pi. Pins go by their GPIO numbers, 0 to 27, not by their places on the header.
    /// The controller refuses the board's own lines, and the pins of an SPI or I2C port that is on.
    /// </summary>
    /// <exception cref="IOException">This is no Raspberry Pi. The message lists the GPIO chips that exist.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not open the chip. The message has the command that allows it.</exception>
    /// <exception cref="PlatformNotSupportedException">The operating system is not Linux.</exception>
    public static GpioController Open() => Open(ThisKernel(), chip: null);

    /// <summary>
    /// Opens a GPIO chip of any Linux board. Pins go by their line numbers in that chip, as <c>gpioinfo</c> lists them. All are allowed.
    /// </summary>
    /// <param name="chip">The chip's label, which is best since it never changes; or its device, such as <c>/dev/gpiochip1</c> or <c>gpiochip1</c>.</param>
    /// <exception cref="IOException">There is no such chip. The message lists those that exist.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not open the chip. The message has the command that allows it.</exception>
    /// <exception cref="PlatformNotSupportedException">The operating system is not Linux.</exception>
    public static GpioController Open(string chip)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(chip);
        return Open(ThisKernel(), chip);
    }

    internal static GpioController Open(IKernel kernel, string? chip, string howToName = "HostGpio.Open(\"LABEL\")") =>
        new HostController(new HostDriver(GpioChipFinder.Open(kernel, chip, howToName)));

    internal static IKernel ThisKernel() => OperatingSystem.IsLinux()
        ? new Kernel()
        : throw new PlatformNotSupportedException("Only Linux has the GPIO character device. On this computer, use ChipSdk.Simulation, or a GpioController for a USB adapter.");
}
