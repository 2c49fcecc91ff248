using System.Device.Gpio;

namespace ChipSdk.Linux;

/// <summary>The controller of <see cref="HostGpio"/>. It overrides nothing, so the span overloads, which allocate nothing, are safe on it.</summary>
internal sealed class HostController(HostDriver driver) : GpioController(driver)
{
    public HostDriver Driver => driver;
}
