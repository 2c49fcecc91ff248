using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Holds the edges that one chip sees while it is selected against its limits.</summary>
internal sealed class SerialTimingCheck(ChipState chip, TimingTolerance tolerance)
{
    private readonly SerialTiming _limits = ((SerialBusDescription)chip.Description.Bus).Timing;
    private readonly Journal _journal = chip.Journal;
    private long _selected = Nanoseconds.LongAgo;
    private long _deselected = Nanoseconds.LongAgo;
    private long _wrEdge = Nanoseconds.LongAgo;
    private long _wrRise = Nanoseconds.LongAgo;
    private long _rdEdge = Nanoseconds.LongAgo;
    private long _lastRise = Nanoseconds.LongAgo;
    private bool _frameHasEdges;

    // A shift register also selects a chip in passing. One long enough gap between two real frames will do.
    private long _longestGap;

    // A frame that overran is no finding if it is sent again at once, which is all that a host without real time can do.
    private Finding? _overrun;
    private ulong _frameHash;
    private ulong _overrunFrameHash;

    private enum Limit
    {
        WrLow,
        WrHigh,
        WrTooLong,
        RdLow,
        RdHigh,
        DataSetup,
        DataHold,
        SelectSetup,
        SelectHold,
        SelectHigh,
    }

    public void Selected()
    {
        _selected = _journal.Now;
        _longestGap = Math.Max(_longestGap, _selected - _deselected);
        _wrEdge = _wrRise = _rdEdge = _lastRise = Nanoseconds.LongAgo;
        _frameHash = 1;
    }

    public void Deselected()
    {
        _deselected = _journal.Now;
        if (_lastRise != Nanoseconds.LongAgo)
        {
            Check(Limit.SelectHold, _lastRise, _limits.SelectHold);
            _longestGap = 0;
            SettleOverrun();
        }

        _frameHasEdges = false;
    }

    public void WrChanged(bool rose, bool data, long dataChanged)
    {
        NoteEdge(rose);
        Check(rose ? Limit.WrLow : Limit.WrHigh, _wrEdge, _limits.WritePulse);

        // While RD clocks a read, WR rests; that is no pulse.
        if (_wrEdge > _rdEdge && _overrun is null && tolerance.IsTooLong(_journal.Now - _wrEdge, _limits.MaxWritePulse))
        {
            string message = $"WR stayed {(rose ? "low" : "high")} for {Nanoseconds.Describe(_journal.Now - _wrEdge)} inside a frame, "
                + $"but the limit is {Nanoseconds.Describe(_limits.MaxWritePulse)}, and the frame was not sent again.";
            _overrun = new Finding(FindingKind.Timing, chip.Number, _journal.Now, message);
        }

        _wrEdge = _journal.Now;
        if (rose)
        {
            Check(Limit.DataSetup, dataChanged, _limits.DataSetup);
            _wrRise = _journal.Now;
            _frameHash = unchecked((_frameHash * 31) + (data ? 1UL : 0UL));
        }
    }

    public void RdChanged(bool rose)
    {
        NoteEdge(rose);
        Check(rose ? Limit.RdLow : Limit.RdHigh, _rdEdge, _limits.ReadPulse);
        _rdEdge = _journal.Now;

        // From here on DATA is the chip's to change.
        _wrRise = Nanoseconds.LongAgo;
    }

    public void DataChanged() => Check(Limit.DataHold, _wrRise, _limits.DataHold);

    private static string Describe(Limit limit, string time) => limit switch
    {
        Limit.WrLow => $"WR was low for only {time}",
        Limit.WrHigh => $"WR was high for only {time}",
        Limit.RdLow => $"RD was low for only {time}",
        Limit.RdHigh => $"RD was high for only {time}",
        Limit.DataSetup => $"DATA changed only {time} before WR rose",
        Limit.DataHold => $"DATA changed only {time} after WR rose",
        Limit.SelectSetup => $"The first clock edge came only {time} after CS fell",
        Limit.SelectHold => $"CS rose only {time} after the last clock",
        _ => $"CS was high for only {time} between two frames",
    };

    private void NoteEdge(bool rose)
    {
        if (!_frameHasEdges)
        {
            _frameHasEdges = true;
            Check(Limit.SelectSetup, _selected, _limits.SelectSetup);
            if (_selected != Nanoseconds.LongAgo)
            {
                Check(Limit.SelectHigh, _journal.Now - _longestGap, _limits.SelectHigh);
            }
        }

        if (rose)
        {
            _lastRise = _journal.Now;
        }
    }

    private void Check(Limit limit, long since, int least)
    {
        long measured = _journal.Now - since;
        if (tolerance.IsTooShort(measured, least) && !_journal.TryCountRepeat(FindingKind.Timing, chip.Number, (int)limit))
        {
            string message = $"{Describe(limit, Nanoseconds.Describe(measured))}, but the chip needs {Nanoseconds.Describe(least)}.";
            _journal.Report(FindingKind.Timing, chip.Number, message, (int)limit);
        }
    }

    private void SettleOverrun()
    {
        if (_journal.TakeProvisional(chip.Number) is Finding earlier && _frameHash != _overrunFrameHash)
        {
            _journal.Report(earlier, (int)Limit.WrTooLong);
        }

        if (_overrun is not null)
        {
            _journal.AddProvisional(chip.Number, _overrun);
            _overrunFrameHash = _frameHash;
            _overrun = null;
        }
    }
}
