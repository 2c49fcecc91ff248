using System.Device.Gpio;

namespace ChipSdk.Linux;

/// <summary>The controller of <see cref="HostGpio"/>. It overrides nothing, so the span overloads, which allocate nothing, are safe on it.</summary>
internal sealed class HostController(HostDriver driver) : GpioController(driver)
{
    public GpioChip Chip => driver.Chip;

    /// <summary>Makes checked pins outputs that one system call can write together. Open them straight afterwards.</summary>
    public void HoldTogether(ReadOnlySpan<PinValuePair> outputs) => driver.HoldTogether(outputs);
}
