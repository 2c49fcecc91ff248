namespace ChipSdk.Simulation;

/// <summary>GIF's compression, for pixels of 8 bits.</summary>
internal sealed class LzwEncoder
{
    public const byte PixelBits = 8;

    private const int ClearCode = 1 << PixelBits;
    private const int EndCode = ClearCode + 1;
    private const int FirstFreeCode = EndCode + 1;
    private const int MaxCodes = 4096;

    private readonly List<byte> _output = [];

    // The code of each known run of pixels, by the code of all but its last pixel, and that pixel.
    private readonly Dictionary<int, int> _runs = [];
    private int _codeBits = PixelBits + 1;
    private int _pendingBits;
    private int _pendingCount;

    private int NextCode => FirstFreeCode + _runs.Count;

    public static byte[] Encode(ReadOnlySpan<byte> pixels) => new LzwEncoder().Run(pixels);

    private byte[] Run(ReadOnlySpan<byte> pixels)
    {
        Write(ClearCode);
        int run = pixels[0];
        foreach (byte pixel in pixels[1..])
        {
            int longer = (run << PixelBits) | pixel;
            if (_runs.TryGetValue(longer, out int code))
            {
                run = code;
                continue;
            }

            WriteRun(run);
            Learn(longer);
            run = pixel;
        }

        WriteRun(run);
        Write(EndCode);
        if (_pendingCount > 0)
        {
            _output.Add((byte)_pendingBits);
        }

        return [.. _output];
    }

    private void WriteRun(int code)
    {
        Write(code);

        // The decoder widens its codes here, whether or not another run follows.
        if (NextCode == 1 << _codeBits && NextCode < MaxCodes)
        {
            _codeBits++;
        }
    }

    private void Learn(int run)
    {
        if (NextCode < MaxCodes)
        {
            _runs.Add(run, NextCode);
            return;
        }

        Write(ClearCode);
        _runs.Clear();
        _codeBits = PixelBits + 1;
    }

    private void Write(int code)
    {
        _pendingBits |= code << _pendingCount;
        for (_pendingCount += _codeBits; _pendingCount >= 8; _pendingCount -= 8)
        {
            _output.Add((byte)_pendingBits);
            _pendingBits >>= 8;
        }
    }
}
