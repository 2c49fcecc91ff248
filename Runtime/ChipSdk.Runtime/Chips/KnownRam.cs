using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>
/// What was last written to one chip's display RAM, by any chip object or panel on its bus. A frame that must be padded
/// to whole bytes runs on into other words, and has to repeat what they hold. Hold the chip's gate around every use.
/// </summary>
internal sealed class KnownRam
{
    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<int, KnownRam>> s_byGate = [];

    private readonly byte?[] _words = new byte?[256];

    /// <summary>The addresses of the mode that the chip was last put in; null if that is not known.</summary>
    public AddressSpace? Addresses { get; set; }

    public byte? this[int address]
    {
        get => _words[address];
        set => _words[address] = value;
    }

    /// <summary>The refresh clock of the panel that used the chip last. It has a lock of its own.</summary>
    public object? Owner { get; set; }

    public static KnownRam Of(object gate, int select) => s_byGate.GetOrCreateValue(gate).GetOrAdd(select, static _ => new KnownRam());

    public void Forget() => Array.Clear(_words);

    /// <summary>Takes note of a panel's write, which is padded from the same image.</summary>
    public void Take(ReadOnlySpan<byte> image, int wordBits, AddressSpace ram, WordRun run)
    {
        const int MostPaddedWords = 2;
        Addresses = ram;
        for (int index = 0, position = run.Start; index < run.Count + MostPaddedWords; index++, position++)
        {
            position = position == ram.Count ? 0 : position;
            byte sent = (byte)RamWords.Get(image, wordBits, position);
            ref byte? word = ref _words[ram.AddressAt(position)];

            // A chip may keep or drop the bits of a word that is cut short.
            word = index < run.Count || word == sent ? sent : null;
        }
    }
}
