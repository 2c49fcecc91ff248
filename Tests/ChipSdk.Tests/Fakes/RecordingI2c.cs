namespace ChipSdk.Tests.Fakes;

/// <summary>Records each transfer in hex, such as <c>80 00 FF</c>, or <c>80 00 read 2</c> where a read follows.</summary>
internal sealed class RecordingI2c(int address) : FakeI2c(address)
{
    private readonly Queue<byte> _answer = new();

    public List<string> Transfers { get; } = [];

    /// <summary>Gives the bytes that the next reads see.</summary>
    public void Answer(params byte[] bytes)
    {
        foreach (byte value in bytes)
        {
            _answer.Enqueue(value);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer) => Transfers.Add(Hex(buffer));

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Transfers.Add($"{Hex(writeBuffer)} read {readBuffer.Length}");
        foreach (ref byte value in readBuffer)
        {
            value = _answer.Dequeue();
        }
    }

    private static string Hex(ReadOnlySpan<byte> bytes) => BitConverter.ToString(bytes.ToArray()).Replace('-', ' ');
}
