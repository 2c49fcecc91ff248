using System.Device.I2c;

namespace ChipSdk.Simulation;

/// <summary>The host's handle on one virtual I2C chip.</summary>
internal sealed class VirtualI2cDevice(LiveI2cBus bus, I2cChip chip, int busNumber) : I2cDevice, IClockedDevice
{
    private bool _isDisposed;

    public override I2cConnectionSettings ConnectionSettings { get; } = new(busNumber, chip.Address);

    public BusClock Clock => bus.HostClock;

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        using (bus.Circuit.Enter())
        {
            bus.Transfer(chip, writeBuffer, readBuffer);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }
}
