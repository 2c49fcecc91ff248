namespace ChipSdk;

/// <summary>What happens while a chip is selected or addressed: bits go out, and then words may be read, and each written back changed.</summary>
internal readonly ref struct SerialFrame(ReadOnlySpan<byte> bytes, int bitCount)
{
    /// <summary>The bits that go out, from bit 7 of the first byte on.</summary>
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int BitCount { get; } = bitCount;

    /// <summary>How long the chip must be left alone afterwards, in nanoseconds.</summary>
    public int QuietTime { get; init; }

    /// <summary>The size of the words below, each of which has its first bit on the wire highest.</summary>
    public int WordBits { get; init; } = 8;

    public Span<byte> Received { get; init; }

    /// <summary>If not empty, each word is written back with these bits replaced by those of <see cref="Replacement"/>.</summary>
    public ReadOnlySpan<byte> Mask { get; init; }

    public ReadOnlySpan<byte> Replacement { get; init; }
}
