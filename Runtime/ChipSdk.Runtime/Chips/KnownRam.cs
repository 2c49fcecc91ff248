using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>
/// What was last written to one chip's display RAM, by any chip object or panel on its bus. A frame that must be padded
/// to whole bytes runs on into other words, and has to repeat what they hold. Hold the chip's gate around every use.
/// </summary>
internal sealed class KnownRam(int wordBits)
{
    private const int MostPaddedWords = 2;

    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<(int, int), KnownRam>> s_byBus = [];

    private readonly byte[] _image = new byte[256];
    private readonly bool[] _isKnown = new bool[256];

    /// <summary>The addresses of the mode that the chip was last put in; null if that is not known.</summary>
    public AddressSpace? Addresses { get; set; }

    public byte? this[int address]
    {
        get => _isKnown[address] ? (byte)RamWords.Get(_image, wordBits, address) : null;
        set
        {
            _isKnown[address] = value is not null;
            RamWords.Set(_image, wordBits, address, [value ?? 0]);
        }
    }

    /// <summary>The refresh clock of the panel that used the chip last. It has a lock of its own.</summary>
    public object? Owner { get; set; }

    public static KnownRam Of(object bus, int select, int wordBits) =>
        s_byBus.GetOrCreateValue(bus).GetOrAdd((select, wordBits), new KnownRam(wordBits));

    public void Forget() => Array.Clear(_isKnown);

    /// <summary>Takes note of a panel's write, which is padded from the same image.</summary>
    public void Take(ReadOnlySpan<byte> image, AddressSpace ram, WordRun run)
    {
        Addresses = ram;
        for (int left = run.Count, position = run.Start; left > -MostPaddedWords;)
        {
            position = position == ram.Count ? 0 : position;

            // This is a part of every flush, so 4-bit words are copied by the byte. Their RAM has no gaps.
            int count = wordBits == 4 && position % 2 == 0 ? Math.Min(left, ram.Count - position) & ~1 : 0;
            if (count > 0)
            {
                image.Slice(position / 2, count / 2).CopyTo(_image.AsSpan(position / 2));
                _isKnown.AsSpan(position, count).Fill(true);
                (position, left) = (position + count, left - count);
                continue;
            }

            // A chip may keep or drop the bits of a word that is cut short.
            byte sent = (byte)RamWords.Get(image, wordBits, position);
            int address = ram.AddressAt(position++);
            if (left-- > 0)
            {
                this[address] = sent;
            }
            else
            {
                _isKnown[address] &= this[address] == sent;
            }
        }
    }
}
