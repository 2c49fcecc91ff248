using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>Turns RAM into the order in which it goes over the wire, first bit highest. Each turn is its own inverse.</summary>
internal sealed class WireOrder
{
    private readonly byte[] _bytes = new byte[256];
    private readonly int _wordBits;
    private readonly bool _reversesWords;

    public WireOrder(ChipDescription chip, WordOrder wordOrder)
    {
        _wordBits = chip.WordBits;
        _reversesWords = chip.BitOrder == BitOrder.LsbFirst;
        for (int value = 0; value < _bytes.Length; value++)
        {
            if (_wordBits == 8)
            {
                _bytes[value] = OfWord(value);
                continue;
            }

            int first = OfWord(value & 0xF);
            int second = OfWord(value >> 4);
            _bytes[value] = (byte)(wordOrder == WordOrder.LowFirst ? (second << 4) | first : (first << 4) | second);
        }
    }

    /// <summary>Whether each byte of an image is one word, and goes out as it is.</summary>
    public bool LeavesBytesAlone => _wordBits == 8 && !_reversesWords;

    public static byte Reversed(byte value) => (byte)ReverseBitsOfEachByte(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReverseBitsOfEachByte(ulong bytes)
    {
        bytes = ((bytes & 0xF0F0F0F0F0F0F0F0) >> 4) | ((bytes & 0x0F0F0F0F0F0F0F0F) << 4);
        bytes = ((bytes & 0xCCCCCCCCCCCCCCCC) >> 2) | ((bytes & 0x3333333333333333) << 2);
        return ((bytes & 0xAAAAAAAAAAAAAAAA) >> 1) | ((bytes & 0x5555555555555555) << 1);
    }

    public void Copy(ReadOnlySpan<byte> image, Span<byte> wire)
    {
        for (int index = 0; index < image.Length; index++)
        {
            wire[index] = _bytes[image[index]];
        }
    }

    public byte OfByte(byte value) => _bytes[value];

    public uint OfFourBytes(ReadOnlySpan<byte> image) =>
        (uint)((_bytes[image[0]] << 24) | (_bytes[image[1]] << 16) | (_bytes[image[2]] << 8) | _bytes[image[3]]);

    public byte OfWord(int word) => (byte)(_reversesWords ? Reversed((byte)word) >> (8 - _wordBits) : word);
}
