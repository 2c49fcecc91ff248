using System.Device.Spi;

namespace ChipSdk.Tests.Fakes;

/// <summary>An SPI port that costs nothing, allocates nothing and leads nowhere.</summary>
internal class FakeSpi(SpiConnectionSettings? settings = null) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings { get; } = settings ?? new(0, 0) { ClockFrequency = 100_000 };

    public override void Write(ReadOnlySpan<byte> buffer)
    {
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}
