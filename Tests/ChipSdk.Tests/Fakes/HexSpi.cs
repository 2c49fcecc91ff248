using System.Device.Spi;

namespace ChipSdk.Tests.Fakes;

/// <summary>Records what each transfer sends, in hex, and answers full-duplex transfers with bytes that a test gives.</summary>
internal sealed class HexSpi(int clock = 250_000, int select = 0, SpiMode mode = SpiMode.Mode0)
    : FakeSpi(new SpiConnectionSettings(0, select) { ClockFrequency = clock, Mode = mode })
{
    public List<string> Transfers { get; } = [];

    /// <summary>The bytes that arrive on MISO, one for each that a full-duplex transfer sends.</summary>
    public Queue<byte> Miso { get; set; } = new();

    /// <summary>Runs before each transfer.</summary>
    public Action? BeforeTransfer { get; set; }

    public static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    /// <summary>A bus on the devices' own selects, on which waits take no real time.</summary>
    public static SpiBus CreateBus(params SpiDevice[] devices) => new(devices) { Clock = new BusClock(new TestClock(step: 100_000)) };

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        BeforeTransfer?.Invoke();
        Transfers.Add(BitConverter.ToString(buffer.ToArray()).Replace('-', ' '));
    }

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Assert.Equal(writeBuffer.Length, readBuffer.Length);
        Write(writeBuffer);
        foreach (ref byte value in readBuffer)
        {
            value = Miso.Dequeue();
        }
    }
}
