using System.Device.Spi;

namespace ChipSdk.Tests.Fakes;

/// <summary>Records each transfer as its bits in wire order.</summary>
internal sealed class RecordingSpi(SpiConnectionSettings? settings = null) : FakeSpi(settings)
{
    public List<string> Frames { get; } = [];

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        Assert.InRange(buffer.Length, 1, 4096);
        Frames.Add(string.Concat(buffer.ToArray().Select(value => Convert.ToString(value, 2).PadLeft(8, '0'))));
    }
}
