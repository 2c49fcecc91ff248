using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ChipSdk;

/// <summary>
/// The RAM that was last flushed, and the bits that that flush changed. Both have a chip's words in the order
/// of its pointer, with any gaps in its addresses closed up, so that a run of words is a run of bytes.
/// </summary>
internal sealed class FlushedRam(ImmutableArray<ChipSetup> chips)
{
    /// <summary>Null if no chip has gaps.</summary>
    private readonly Stretch[]? _stretches = chips.Any(chip => chip.Mode.GapWords > 0) ? StretchesOf(chips) : null;

    public RamImage Words { get; } = new(chips);

    public RamImage Changes { get; } = new(chips);

    public void Accept(RamImage drawn)
    {
        Span<byte> next = drawn.Bytes;
        Span<byte> words = Words.Bytes;
        Span<byte> changes = Changes.Bytes;
        if (_stretches is null)
        {
            Accept(next, words, changes);
            return;
        }

        foreach ((int from, int to, int length) in _stretches)
        {
            Accept(next.Slice(from, length), words.Slice(to, length), changes.Slice(to, length));
        }
    }

    /// <summary>Returns the last flushed image as it was drawn, with its gaps.</summary>
    public RamImage Copy()
    {
        var drawn = new RamImage(chips);
        foreach ((int from, int to, int length) in _stretches ?? [new Stretch(0, 0, drawn.Bytes.Length)])
        {
            Words.Bytes.Slice(to, length).CopyTo(drawn.Bytes[from..]);
        }

        return drawn;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accept(Span<byte> next, Span<byte> words, Span<byte> changes)
    {
        int last = next.Length - Vector128<byte>.Count;
        if (last < 0)
        {
            for (int index = 0; index < next.Length; index++)
            {
                changes[index] = (byte)(next[index] ^ words[index]);
                words[index] = next[index];
            }

            return;
        }

        ref byte source = ref next[0];
        ref byte kept = ref words[..next.Length][0];
        ref byte changed = ref changes[..next.Length][0];

        // The last vector may overlap the one before it, so it is compared before that one is stored.
        Vector128<byte> tail = Vector128.LoadUnsafe(ref source, (nuint)last);
        (tail ^ Vector128.LoadUnsafe(ref kept, (nuint)last)).StoreUnsafe(ref changed, (nuint)last);
        for (nuint index = 0; index < (nuint)last; index += (nuint)Vector128<byte>.Count)
        {
            Vector128<byte> value = Vector128.LoadUnsafe(ref source, index);
            (value ^ Vector128.LoadUnsafe(ref kept, index)).StoreUnsafe(ref changed, index);
            value.StoreUnsafe(ref kept, index);
        }

        tail.StoreUnsafe(ref kept, (nuint)last);
    }

    private static Stretch[] StretchesOf(ImmutableArray<ChipSetup> chips)
    {
        var stretches = new List<Stretch>();
        int start = 0;
        foreach (ChipSetup chip in chips)
        {
            // Only a RAM of 8-bit words has gaps.
            int length = chip.Mode.GapWords == 0 ? chip.RamBytes : chip.Mode.RunWords;
            for (int from = 0, to = 0; from < chip.RamBytes; from += length + chip.Mode.GapWords, to += length)
            {
                stretches.Add(new Stretch(start + from, start + to, Math.Min(length, chip.RamBytes - from)));
            }

            start += chip.RamBytes;
        }

        return [.. stretches];
    }

    /// <summary>Bytes that lie side by side both in the drawn image and here.</summary>
    private readonly record struct Stretch(int From, int To, int Length);
}
