namespace ChipSdk;

/// <summary>Reaches single words in a chip's RAM image, where a byte holds one word, or two with the first in its low half.</summary>
internal static class RamWords
{
    public static int Get(ReadOnlySpan<byte> image, int wordBits, int address) =>
        wordBits == 8 ? image[address] : (image[address / 2] >> (4 * (address % 2))) & 0xF;

    public static void Set(Span<byte> image, int wordBits, int address, ReadOnlySpan<byte> words)
    {
        if (wordBits == 8)
        {
            words.CopyTo(image[address..]);
            return;
        }

        foreach (byte word in words)
        {
            int shift = 4 * (address % 2);
            image[address / 2] = (byte)((image[address / 2] & ~(0xF << shift)) | (word << shift));
            address++;
        }
    }
}
