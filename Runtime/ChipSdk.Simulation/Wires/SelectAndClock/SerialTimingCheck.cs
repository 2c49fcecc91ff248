namespace ChipSdk.Simulation;

/// <summary>Holds the edges that one chip sees while it is selected against its limits.</summary>
internal sealed class SerialTimingCheck(ChipState chip, SerialTiming limits, ResendWatch resends, bool hostCanPause)
{
    private readonly Journal _journal = chip.Journal;
    private long _selected = Nanoseconds.LongAgo;
    private long _deselected = Nanoseconds.LongAgo;
    private long _wrEdge = Nanoseconds.LongAgo;
    private long _wrRise = Nanoseconds.LongAgo;
    private long _rdEdge = Nanoseconds.LongAgo;
    private long _lastRise = Nanoseconds.LongAgo;
    private long _wrClocks;
    private bool _answerHasBegun;
    private bool _frameHasEdges;
    private bool _frameOverran;

    // A shift register also selects a chip in passing. One long enough gap between two real frames will do.
    private long _longestGap;

    public void Selected()
    {
        (_wrClocks, _answerHasBegun) = (0, false);
        _selected = _journal.Now;
        _longestGap = Math.Max(_longestGap, _selected - _deselected);
        _wrEdge = _wrRise = _rdEdge = _lastRise = Nanoseconds.LongAgo;
        _frameOverran = false;
    }

    public void Deselected()
    {
        _deselected = _journal.Now;
        if (_lastRise != Nanoseconds.LongAgo)
        {
            Check(_lastRise, limits.SelectHold, "CS rose only {0} after the last clock");
            _longestGap = 0;
        }

        _frameHasEdges = false;
    }

    public void WrChanged(bool rose, long dataChanged, bool isAnswering)
    {
        if (rose)
        {
            CheckPauses(isAnswering);
        }

        NoteEdge(rose);
        int pulse = _answerHasBegun ? Math.Max(limits.ReadPulse, limits.WritePulse) : limits.WritePulse;
        Check(_wrEdge, pulse, rose ? "WR was low for only {0}" : "WR was high for only {0}");

        // While RD clocks a read, WR rests; that is no pulse.
        if (_wrEdge > _rdEdge && !_frameOverran && _journal.Tolerance.IsTooLong(_journal.Now - _wrEdge, limits.MaxWritePulse))
        {
            string message = $"WR stayed {(rose ? "low" : "high")} for {Nanoseconds.Describe(_journal.Now - _wrEdge)} inside a frame, "
                + $"but the limit is {Nanoseconds.Describe(limits.MaxWritePulse)}, and the frame was not sent again.";
            resends.Report(FindingKind.Timing, message, variant: "too long");
            _frameOverran = true;
        }

        _wrEdge = _journal.Now;
        if (isAnswering)
        {
            _wrRise = Nanoseconds.LongAgo;
        }
        else if (rose)
        {
            Check(dataChanged, limits.DataSetup, "DATA changed only {0} before WR rose");
            _wrRise = _journal.Now;
        }
    }

    public void RdChanged(bool rose)
    {
        NoteEdge(rose);
        Check(_rdEdge, limits.ReadPulse, rose ? "RD was low for only {0}" : "RD was high for only {0}");
        _rdEdge = _journal.Now;

        // From here on DATA is the chip's to change.
        _wrRise = Nanoseconds.LongAgo;
    }

    public void DataChanged() => Check(_wrRise, limits.DataHold, "DATA changed only {0} after WR rose");

    private void CheckPauses(bool isAnswering)
    {
        if (isAnswering && !_answerHasBegun)
        {
            // The chip puts its first bit out as the clock falls, so the pause ends there whichever way the clock idles.
            _answerHasBegun = true;
            long pause = _wrEdge - _lastRise;
            Check(_journal.Now - pause, limits.ReadPause, "The answer to a read was clocked only {0} after the request");
        }

        if (_wrClocks++ % 8 != 0)
        {
            return;
        }

        if (hostCanPause)
        {
            Check(_lastRise, limits.ByteGap, "A byte followed the one before it after only {0}");
        }
        else if (chip.IsInCapture && _journal.Tolerance.IsTooShort(_journal.Now - _lastRise, limits.ByteGap))
        {
            string gap = Nanoseconds.Describe(limits.ByteGap);
            _journal.Note($"Bytes followed each other without the gap of {gap} that the definition asks for. "
                + "An SPI port cannot leave one.");
        }
    }

    private void NoteEdge(bool rose)
    {
        if (!_frameHasEdges)
        {
            _frameHasEdges = true;
            chip.Wait.End();
            Check(_selected, limits.SelectSetup, "The first clock edge came only {0} after CS fell");
            Check(_journal.Now - _longestGap, limits.SelectHigh, "CS was high for only {0} between two frames");
        }

        if (rose)
        {
            _lastRise = _journal.Now;
        }
    }

    private void Check(long since, int least, string mistake)
    {
        long measured = _journal.Now - since;
        if (_journal.Tolerance.IsTooShort(measured, least) && !_journal.TryCountRepeat(FindingKind.Timing, chip.Number, mistake))
        {
            string message = $"{string.Format(null, mistake, Nanoseconds.Describe(measured))}, but the chip needs {Nanoseconds.Describe(least)}.";
            _journal.Report(FindingKind.Timing, chip.Number, message, mistake);
        }
    }
}
