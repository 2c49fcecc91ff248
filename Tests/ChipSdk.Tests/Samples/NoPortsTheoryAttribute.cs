namespace ChipSdk.Tests.Samples;

/// <summary>A test of <c>--hardware</c>, skipped wherever it might reach a real pin.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NoPortsTheoryAttribute : TheoryAttribute
{
    public NoPortsTheoryAttribute()
    {
        bool hasNoPorts = OperatingSystem.IsLinux()
            && !Directory.Exists("/sys/class/gpio")
            && Directory.GetFiles("/dev", "gpio*").Length == 0
            && Directory.GetFiles("/dev", "i2c-*").Length == 0
            && Directory.GetFiles("/dev", "spidev*").Length == 0;
        Skip = hasNoPorts ? null : "This machine may have GPIO, I2C or SPI, and a test must not drive them.";
    }
}
