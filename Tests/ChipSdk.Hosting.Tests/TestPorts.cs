using ChipSdk.Simulation;

namespace ChipSdk.Hosting.Tests;

/// <summary>Stand-ins for this computer's ports.</summary>
internal static class TestPorts
{
    public static Ports None { get; } = new()
    {
        OpenGpio = _ => throw Missing(),
        OpenSpi = (_, _) => throw Missing(),
        OpenI2c = (_, _) => throw Missing(),
    };

    public static Ports Of(VirtualHardware board) => new()
    {
        OpenGpio = _ => board.Gpio,
        OpenSpi = (_, index) => board.SpiDevices[index],
        OpenI2c = (_, index) => board.I2cDevices[index],
    };

    private static PlatformNotSupportedException Missing() => new("This computer has no ports.");
}
