using System.Device.I2c;

namespace ChipSdk.Tests.Fakes;

/// <summary>An I2C device that costs nothing, allocates nothing and reads as zeros.</summary>
internal class FakeI2c(int address) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, address);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
    }

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => readBuffer.Clear();

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();
}
