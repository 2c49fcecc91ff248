namespace ChipSdk.Benchmarks;

/// <summary>Flushes noise and its negative in turn, so that every pixel changes each time and no two chips are alike.</summary>
internal sealed class Flicker : IDisposable
{
    private readonly IPanel _panel;
    private readonly byte[][] _pictures;
    private int _next;

    public Flicker(IPanel panel)
    {
        byte[] noise = Noise(panel.Frame.Bytes.Length);
        _panel = panel;
        _pictures = [noise, [.. noise.Select(value => (byte)~value)]];
        Flush();
    }

    public static byte[] Noise(int length)
    {
        byte[] bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        return bytes;
    }

    public void Flush()
    {
        _next = 1 - _next;
        _pictures[_next].CopyTo(_panel.Frame.Bytes);
        _panel.Flush();
    }

    public void Dispose() => _panel.Dispose();
}
