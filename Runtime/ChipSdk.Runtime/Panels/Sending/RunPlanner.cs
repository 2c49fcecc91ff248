using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ChipSdk;

/// <summary>
/// Finds the cheapest runs that cover one chip's changed words. Each gap can be judged alone: with words of 4 or 8 bits,
/// rounding a frame up to bytes never turns a gap that is worth bridging into one that is not.
/// </summary>
internal sealed class RunPlanner
{
    private const int BytesInBlock = 64;

    private readonly int _words;
    private readonly int _bytes;
    private readonly int _longestGap;
    private readonly int _wordsPerByte;
    private readonly bool _splitsBytes;
    private readonly int _reach;
    private readonly bool _wraps;
    private readonly WordRun[] _runs;
    private int _count;

    public RunPlanner(RamMode mode, Framing framing)
    {
        _words = mode.Addresses.Count;
        _longestGap = framing.LongestGapToBridge;
        _wordsPerByte = 8 / framing.Chip.WordBits;
        _bytes = (_words + _wordsPerByte - 1) / _wordsPerByte;
        _splitsBytes = framing.WordsPerUnit < _wordsPerByte;
        _wraps = framing.Chip.Wraps && _words % framing.WordsPerUnit == 0;
        _runs = new WordRun[MostRuns(mode, framing)];

        // Changed bytes this close are always bridged, even if only their outer words changed, so they can be taken as one stretch.
        _reach = ReachWithNoGap + (_longestGap / _wordsPerByte);
    }

    /// <summary>The last plan.</summary>
    public ReadOnlySpan<WordRun> Runs => _runs.AsSpan(0, _count);

    private int ReachWithNoGap => _splitsBytes ? 0 : 1;

    public static int MostRuns(RamMode mode, Framing framing) => (mode.Addresses.Count / (framing.LongestGapToBridge + 2)) + 1;

    /// <summary>Plans for a RAM image in which the bits that changed are set.</summary>
    public void Plan(ReadOnlySpan<byte> changes)
    {
        FindRuns(changes[.._bytes], _reach);
        if (!_wraps || _count == 0)
        {
            return;
        }

        // Where address 0 follows the last one, the words around the end are a gap like any other.
        WordRun last = _runs[_count - 1];
        int gap = _words - (last.Start + last.Count) + _runs[0].Start;
        if (_count > 1 && gap <= _longestGap)
        {
            _runs[0] = last with { Count = last.Count + gap + _runs[0].Count };
            _count--;
        }
        else if (_count == 1 && gap < _longestGap)
        {
            // One run can start after any gap, so it leaves out the widest. The stretches may have hidden that one.
            WordRun widestBridge = FindRuns(changes[.._bytes], ReachWithNoGap);
            if (gap < widestBridge.Count)
            {
                _runs[0] = new WordRun(widestBridge.Start + widestBridge.Count, _words - widestBridge.Count);
            }
        }
    }

    /// <summary>Returns a bit for each of the first 64 bytes, which is set unless the byte is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ChangedBytes(ReadOnlySpan<byte> changes)
    {
        if (changes.Length >= BytesInBlock)
        {
            return ChangedOf16(changes, 0) | ChangedOf16(changes, 16) | ChangedOf16(changes, 32) | ChangedOf16(changes, 48);
        }

        ulong changed = 0;
        int index = 0;
        for (; index + 16 <= changes.Length; index += 16)
        {
            changed |= ChangedOf16(changes, index);
        }

        for (; index < changes.Length; index++)
        {
            changed |= (changes[index] == 0 ? 0UL : 1UL) << index;
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ChangedOf16(ReadOnlySpan<byte> changes, int index)
    {
        uint unchanged = Vector128.Equals(Vector128.Create(changes.Slice(index, 16)), Vector128<byte>.Zero).ExtractMostSignificantBits();
        return (ulong)(ushort)~unchanged << index;
    }

    /// <summary>
    /// Fills the runs, and returns the widest gap that was bridged between two stretches.
    /// A stretch is changed bytes that each lie within <paramref name="reach"/> of the next.
    /// </summary>
    private WordRun FindRuns(ReadOnlySpan<byte> changes, int reach)
    {
        int count = 0;
        int start = -1;
        int end = 0;
        var widestBridge = default(WordRun);
        for (int block = 0; block < changes.Length; block += BytesInBlock)
        {
            ulong changed = ChangedBytes(changes[block..]);
            ulong firstBytes = changed;
            ulong lastBytes = changed;
            for (int distance = 1; distance <= reach; distance++)
            {
                firstBytes &= ~(changed << distance);
                lastBytes &= ~(changed >> distance);
            }

            for (; firstBytes != 0; firstBytes &= firstBytes - 1, lastBytes &= lastBytes - 1)
            {
                int index = block + BitOperations.TrailingZeroCount(firstBytes);
                int first = (index * _wordsPerByte) + (_splitsBytes && (changes[index] & 0x0F) == 0 ? 1 : 0);
                int gap = first - end;
                if (start < 0)
                {
                    start = first;
                }
                else if (gap > _longestGap)
                {
                    _runs[count++] = new WordRun(start, end - start);
                    start = first;
                }
                else if (gap > widestBridge.Count)
                {
                    widestBridge = new WordRun(end, gap);
                }

                index = block + BitOperations.TrailingZeroCount(lastBytes);
                end = ((index + 1) * _wordsPerByte) - (_splitsBytes && changes[index] <= 0x0F ? 1 : 0);
            }
        }

        if (start >= 0)
        {
            _runs[count++] = new WordRun(start, end - start);
        }

        _count = count;
        return widestBridge;
    }
}
