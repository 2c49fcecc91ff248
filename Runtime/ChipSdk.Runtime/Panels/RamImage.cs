using System.Collections.Immutable;

namespace ChipSdk;

/// <summary>The RAM of all of a panel's chips, one after the other. Bit <i>n</i> of a chip is bit <i>n</i> % 8 of its byte <i>n</i> / 8.</summary>
internal sealed class RamImage
{
    private readonly ImmutableArray<ChipSetup> _chips;
    private readonly byte[] _bytes;
    private readonly int[] _starts;

    public RamImage(ImmutableArray<ChipSetup> chips)
    {
        _chips = chips;
        _starts = new int[chips.Length + 1];
        for (int chip = 0; chip < chips.Length; chip++)
        {
            _starts[chip + 1] = _starts[chip] + chips[chip].RamBytes;
        }

        _bytes = new byte[_starts[^1]];
    }

    public Span<byte> Bytes => _bytes;

    /// <summary>Whether an LED is lit. One with levels is set to its highest.</summary>
    public bool this[RamBit bit]
    {
        get => (Of(bit.Chip)[bit.Bit / 8] & (1 << (bit.Bit % 8))) != 0;
        set
        {
            ref byte target = ref Of(bit.Chip)[bit.Bit / 8];
            int mask = ((1 << _chips[bit.Chip].Mode.PixelBits) - 1) << (bit.Bit % 8);
            target = (byte)(value ? target | mask : target & ~mask);
        }
    }

    public Span<byte> Of(int chip) => _bytes.AsSpan(_starts[chip], _starts[chip + 1] - _starts[chip]);
}
