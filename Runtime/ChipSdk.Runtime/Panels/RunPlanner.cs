using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>
/// Finds the cheapest runs that cover one chip's changed words. Each gap can be judged alone: with words of 4 or 8 bits,
/// rounding a frame up to bytes never turns a gap that is worth bridging into one that is not.
/// </summary>
internal sealed class RunPlanner
{
    private readonly int _words;
    private readonly int _longestGap;
    private readonly int _wordsPerByte;
    private readonly bool _splitsBytes;
    private readonly bool _wraps;
    private readonly WordRun[] _runs;

    public RunPlanner(ChipSetup setup, int longestGap, bool wholeBytes)
    {
        _words = setup.Mode.Words;
        _longestGap = longestGap;
        _wordsPerByte = 8 / setup.Chip.WordBits;
        _splitsBytes = _wordsPerByte == 2 && !wholeBytes;
        _wraps = setup.Chip.Wraps && (_splitsBytes || _words % _wordsPerByte == 0);
        _runs = new WordRun[(_words / (longestGap + 2)) + 1];
    }

    public int MostRuns => _runs.Length;

    /// <summary>The number of runs in the last plan.</summary>
    public int Count { get; private set; }

    public WordRun this[int index] => _runs[index];

    /// <summary>Plans for a RAM image in which the bits that changed are set.</summary>
    public void Plan(ReadOnlySpan<byte> changes)
    {
        int count = 0;
        int start = -1;
        int end = 0;
        var widestBridge = default(WordRun);
        for (int index = 0; index < changes.Length; index++)
        {
            int changed = changes[index];
            if (changed == 0)
            {
                continue;
            }

            int first = (index * _wordsPerByte) + (_splitsBytes && (changed & 0x0F) == 0 ? 1 : 0);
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

            end = ((index + 1) * _wordsPerByte) - (_splitsBytes && changed <= 0x0F ? 1 : 0);
        }

        if (start >= 0)
        {
            _runs[count++] = new WordRun(start, end - start);
        }

        Count = count;
        if (_wraps && count > 0)
        {
            BridgeTheWrap(_words - end + _runs[0].Address, widestBridge);
        }
    }

    /// <summary>Where address 0 follows the last one, the words around the end are a gap like any other.</summary>
    private void BridgeTheWrap(int gap, WordRun widestBridge)
    {
        if (Count > 1 && gap <= _longestGap)
        {
            WordRun last = _runs[--Count];
            _runs[0] = last with { Count = last.Count + gap + _runs[0].Count };
        }
        else if (Count == 1 && gap < widestBridge.Count)
        {
            _runs[0] = new WordRun(widestBridge.Address + widestBridge.Count, _words - widestBridge.Count);
        }
    }
}
