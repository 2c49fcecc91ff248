namespace ChipSdk;

/// <summary>Remembers the last flushed RAM image, and brings the chips up to date with it in the fewest clocks.</summary>
internal sealed class RamSender : IEqualityComparer<int>
{
    private readonly PanelDescription _panel;
    private readonly PanelLink _link;
    private readonly RunPlanner[] _planners;
    private readonly List<int> _changedChips;

    /// <summary>The first chip that holds each picture; null if chips cannot share a frame.</summary>
    private readonly HashSet<int>? _firstTwins;

    public RamSender(PanelDescription panel, PanelLink link)
    {
        _panel = panel;
        _link = link;
        _planners = [.. Enumerable.Range(0, panel.Chips.Length).Select(link.PlannerFor)];
        Flushed = new FlushedRam(panel.Chips);
        _changedChips = new List<int>(panel.Chips.Length);
        _firstTwins = link.CanBroadcast ? new HashSet<int>(panel.Chips.Length, this) : null;
    }

    public FlushedRam Flushed { get; }

    /// <summary>Sends what the last <see cref="FlushedRam.Accept(RamImage)"/> changed.</summary>
    public void SendChanges()
    {
        _changedChips.Clear();
        for (int chip = 0; chip < _planners.Length; chip++)
        {
            if (Flushed.Changes.Of(chip).ContainsAnyExcept((byte)0))
            {
                _changedChips.Add(chip);
            }
        }

        if (_firstTwins is not null && _changedChips.Count > 1)
        {
            PoolChangesOfTwins(_firstTwins);
        }

        int rounds = 0;
        foreach (int chip in _changedChips)
        {
            RunPlanner planner = _planners[chip];
            planner.Plan(Flushed.Changes.Of(chip));
            if (_link.TakesAllRunsAtOnce(chip))
            {
                _link.QueueWrites(chip, Flushed.Words.Of(chip), planner.Runs);
            }
            else
            {
                rounds = Math.Max(rounds, planner.Runs.Length);
            }
        }

        // One run of each chip in turn, since a shift register steps to the next chip far sooner than back to the same one.
        for (int round = 0; round < rounds; round++)
        {
            foreach (int chip in _changedChips)
            {
                if (round < _planners[chip].Runs.Length && !_link.TakesAllRunsAtOnce(chip))
                {
                    _link.QueueWrites(chip, Flushed.Words.Of(chip), _planners[chip].Runs.Slice(round, 1));
                }
            }
        }

        _link.Commit();
    }

    public void SendEverything()
    {
        for (int chip = 0; chip < _planners.Length; chip++)
        {
            _link.QueueWrites(chip, Flushed.Words.Of(chip), [new WordRun(0, _panel.Chips[chip].Mode.Addresses.Count)]);
        }

        _link.Commit();
    }

    bool IEqualityComparer<int>.Equals(int first, int second) =>
        _panel.Chips[first].Mode == _panel.Chips[second].Mode && Flushed.Words.Of(first).SequenceEqual(Flushed.Words.Of(second));

    int IEqualityComparer<int>.GetHashCode(int chip)
    {
        var hash = default(HashCode);
        hash.AddBytes(Flushed.Words.Of(chip));
        return hash.ToHashCode();
    }

    /// <summary>
    /// Gives chips that end up with the same picture the changes of them all. Their frames then come out alike
    /// and are broadcast, which never costs more than sending each its own.
    /// </summary>
    private void PoolChangesOfTwins(HashSet<int> firstTwins)
    {
        firstTwins.Clear();
        foreach (int chip in _changedChips)
        {
            if (!firstTwins.Add(chip) && firstTwins.TryGetValue(chip, out int first))
            {
                Span<byte> pooled = Flushed.Changes.Of(first);
                Span<byte> own = Flushed.Changes.Of(chip);
                for (int index = 0; index < pooled.Length; index++)
                {
                    pooled[index] |= own[index];
                }
            }
        }

        if (firstTwins.Count == _changedChips.Count)
        {
            return;
        }

        foreach (int chip in _changedChips)
        {
            firstTwins.TryGetValue(chip, out int first);
            Flushed.Changes.Of(first).CopyTo(Flushed.Changes.Of(chip));
        }
    }
}
