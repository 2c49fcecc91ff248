using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace ChipSdk;

/// <summary>
/// Where ports come from: this computer, or virtual hardware. A device is asked for by its settings and its place in the panel.
/// </summary>
internal sealed record Ports
{
    public required Func<string?, GpioController> OpenGpio { get; init; }

    public required Func<SpiConnectionSettings, int, SpiDevice> OpenSpi { get; init; }

    public required Func<I2cConnectionSettings, int, I2cDevice> OpenI2c { get; init; }

    public BusClock Clock { get; init; } = BusClock.Real;

    /// <inheritdoc cref="SerialBus.ReadsBack"/>
    public bool ReadsBack { get; init; }

    /// <param name="howToNameChip">What the user types to choose another GPIO chip, for an error message.</param>
    public static Ports OfThisComputer(string howToNameChip) => new()
    {
        OpenGpio = chip => HostGpio.Open(HostGpio.ThisKernel(), chip, howToNameChip),
        OpenSpi = (settings, _) =>
        {
            CheckDeviceFile($"/dev/spidev{settings.BusId}.{settings.ChipSelectLine}", "spi");
            return SpiDevice.Create(settings);
        },
        OpenI2c = (settings, _) =>
        {
            CheckDeviceFile($"/dev/i2c-{settings.BusId}", "i2c");
            return I2cDevice.Create(settings);
        },
    };

    /// <summary>A device may open its file only at its first transfer, where a wrong bus number would pass for a dead chip.</summary>
    private static void CheckDeviceFile(string path, string kind)
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            }
        }
        catch (FileNotFoundException)
        {
            throw new IOException($"There is no {path}. A Raspberry Pi needs 'sudo raspi-config nonint do_{kind} 0' to turn the port on.");
        }
        catch (UnauthorizedAccessException)
        {
            throw new IOException($"This user may not open {path}. On a Raspberry Pi, add the user to the group '{kind}'.");
        }
    }
}
