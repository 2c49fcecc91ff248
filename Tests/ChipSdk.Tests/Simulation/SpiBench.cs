using System.Device.Spi;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation;

/// <summary>One virtual chip on an SPI port, with frames spelled in hexadecimal as in its datasheet.</summary>
internal sealed class SpiBench : IDisposable
{
    public SpiBench(ChipDescription chip, DataFlow flow = DataFlow.MsbFirst, SpiMode mode = SpiMode.Mode0)
    {
        Hardware = new VirtualHardware([chip], new SimulatorOptions { Wiring = Wiring.Spi, SpiMode = mode, TimeProvider = Clock, RecordWire = true });
        Hardware.Spi.ConnectionSettings.DataFlow = flow;
    }

    public TestClock Clock { get; } = new() { Step = 10_000_000 };

    public VirtualHardware Hardware { get; }

    public VirtualChip Chip => Hardware.Chips[0];

    public static string Zeros(int bytes) => new('0', 2 * bytes);

    public void Send(params string[] frames)
    {
        foreach (string frame in frames)
        {
            Hardware.Spi.Write(Bytes(frame));
        }
    }

    /// <summary>Sends a request, and returns the bytes that follow it on MISO.</summary>
    public string Ask(string request, int count)
    {
        byte[] sent = [.. Bytes(request), .. Enumerable.Repeat(byte.MaxValue, count)];
        byte[] received = new byte[sent.Length];
        Hardware.Spi.TransferFullDuplex(sent, received);
        return BitConverter.ToString(received[^count..]).Replace('-', ' ');
    }

    public void Dispose() => Hardware.Dispose();

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));
}
