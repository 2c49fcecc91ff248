using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace ChipSdk.Tool.Hardware;

/// <summary>How ports are opened: by default, those of this computer.</summary>
internal sealed record Ports
{
    public Func<GpioController> OpenGpio { get; init; } = () => new GpioController();

    public Func<SpiConnectionSettings, SpiDevice> OpenSpi { get; init; } = SpiDevice.Create;

    public Func<I2cConnectionSettings, I2cDevice> OpenI2c { get; init; } = I2cDevice.Create;
}
