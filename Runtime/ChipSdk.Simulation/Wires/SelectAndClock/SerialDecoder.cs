namespace ChipSdk.Simulation;

/// <summary>
/// Hands the levels of a serial bus to the chips that are selected, at the journal's time.
/// A null level is unknown, and a change from or to it is no edge.
/// </summary>
internal sealed class SerialDecoder(Circuit circuit, bool keepsCutShortWords, bool hostCanPause)
{
    private const string UnknownLevel = "A line had no known level inside a frame, so the rest of that frame was left out.";

    private readonly Journal _journal = circuit.Journal;
    private readonly SerialListener[] _chips = [.. circuit.Chips.Select(chip => new SerialListener(chip, keepsCutShortWords, hostCanPause))];

    // Only these see an edge, which keeps an edge cheap on a wall of chips.
    private readonly List<SerialListener> _selected = new(circuit.Chips.Length);
    private bool? _wr;
    private bool? _rd;
    private bool? _data;
    private long _clocksForNobody;
    private long _dataChanged = Nanoseconds.LongAgo;

    /// <summary>The number of rising edges of WR.</summary>
    public long WrClocks { get; set; }

    /// <summary>The level of DO in a capture; null if it has none, and the chips answer on DATA.</summary>
    public bool? DataOut { get; set; }

    public void SetWr(bool? level)
    {
        bool? before = _wr;
        _wr = level;
        if (before is null || level is not bool rose || before == level)
        {
            return;
        }

        WrClocks += rose ? 1 : 0;
        _clocksForNobody += rose && _selected.Count == 0 ? 1 : 0;
        foreach (SerialListener chip in _selected)
        {
            chip.Timing.WrChanged(rose, _dataChanged, chip.Framing.IsAnswering);
            if (!rose)
            {
                chip.Framing.WrFell();
            }
            else if ((chip.Framing.IsAnswering ? AnswerOf(chip) : _data) is bool bit)
            {
                chip.TakeBit(bit);
            }
            else
            {
                _journal.Note(UnknownLevel);
                chip.Framing.Abandon();
            }
        }
    }

    public void SetRd(bool? level)
    {
        bool? before = _rd;
        _rd = level;
        if (before is null || level is not bool rose || before == level)
        {
            return;
        }

        foreach (SerialListener chip in _selected)
        {
            chip.Timing.RdChanged(rose);
            if (rose)
            {
                chip.Framing.RdRose(_data ?? true);
            }
            else
            {
                chip.Framing.RdFell();
            }
        }
    }

    public void SetData(bool? level)
    {
        bool? before = _data;
        _data = level;
        if (before is null || level is null || before == level)
        {
            return;
        }

        _dataChanged = _journal.Now;
        foreach (SerialListener chip in _selected)
        {
            chip.Timing.DataChanged();
        }
    }

    /// <summary>Sets one chip's CS. Low opens a frame unless it was low already, and unknown drops the open one.</summary>
    public void SetSelect(int number, bool? level)
    {
        SerialListener chip = _chips[number];
        bool selects = level == false && (chip.IsSelected || chip.IsPowered);
        if (selects == chip.IsSelected)
        {
            return;
        }

        chip.IsSelected = selects;
        if (selects)
        {
            _selected.Add(chip);
            chip.Open();
            return;
        }

        _selected.Remove(chip);
        if (level is null)
        {
            _journal.Note(UnknownLevel);
            chip.Framing.Abandon();
        }
        else
        {
            chip.Close();
        }

        chip.Timing.Deselected();
        chip.Resends.EndFrame();
    }

    /// <summary>Ends a capture. The whole words of the frames that are open stay.</summary>
    public void Finish()
    {
        foreach (SerialListener chip in _selected)
        {
            _journal.Note("The capture ends inside a frame, which was followed as far as its last whole word or command.");
            chip.Framing.Abandon();
        }

        // A pin that is opened makes an edge or two, which are no traffic.
        if (_clocksForNobody >= 8)
        {
            _journal.Note($"{_clocksForNobody} clocks came outside these chips' frames, and were left out. They may be for another device.");
        }
    }

    /// <summary>Returns how many chips drive DATA, the number of the last, and the levels that they give DATA and DO, where low wins.</summary>
    /// <param name="hasDataOut">Whether DO is a line of its own, and not joined to DATA.</param>
    public (int Count, int Chip, bool Data, bool DataOut) Drivers(bool hasDataOut)
    {
        (int Count, int Chip, bool Data, bool DataOut) drivers = (0, 0, true, true);
        foreach (SerialListener chip in _selected)
        {
            if (chip.Framing.Output is not bool level)
            {
                continue;
            }

            if (hasDataOut && chip.HasDataOut)
            {
                drivers.DataOut &= level;
            }
            else
            {
                drivers = (drivers.Count + 1, chip.Number, drivers.Data && level, drivers.DataOut);
            }
        }

        return drivers;
    }

    private bool? AnswerOf(SerialListener chip)
    {
        if (DataOut is null && chip.HasDataOut)
        {
            _journal.Note("The capture has no DO, so the chips' answers were taken from DATA. That is right only where the two are joined.");
        }

        return DataOut ?? _data;
    }
}
