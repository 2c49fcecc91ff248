using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>
/// Plays captured levels into virtual chips, in constant memory. For each sample call <see cref="Set"/> for the lines
/// that changed, then <see cref="Commit"/>; after the last, <see cref="Finish"/>. Every level is unknown at first.
/// </summary>
internal sealed class Replay
{
    private readonly Circuit _circuit;
    private readonly SerialDecoder? _serial;
    private readonly I2cDecoder? _i2c;
    private readonly ShiftRegister? _shiftRegister;
    private readonly bool?[] _levels = new bool?[(int)BusLine.Select];
    private readonly bool?[] _selects;
    private readonly List<(int Chip, bool? Level)> _changedSelects = [];
    private bool _hasBegun;

    public Replay(PanelDescription panel, ReplayOptions options)
        : this(Circuit.ChipsOf(panel), panel, options)
    {
    }

    public Replay(IReadOnlyList<ChipDescription> chips, ReplayOptions options)
        : this(chips, null, options)
    {
    }

    private Replay(IReadOnlyList<ChipDescription> chips, PanelDescription? panel, ReplayOptions options)
    {
        _circuit = new Circuit(chips, panel, new Journal(logCapacity: 0), junk: null);
        _selects = new bool?[chips.Count];
        Chips = [.. _circuit.Chips.Select(chip => new VirtualChip(chip, _circuit))];
        var tolerance = new TimingTolerance(options.SamplePeriod);
        if (_circuit.IsSerial)
        {
            _serial = new SerialDecoder(_circuit, tolerance, keepsCutShortWords: false);
            _shiftRegister = options.HasShiftRegister ? new ShiftRegister(chips.Count, _serial.SetSelect) : null;
        }
        else
        {
            _i2c = new I2cDecoder(_circuit, tolerance, options.I2cAddresses);
        }
    }

    /// <summary>Raised for each line of the log, which is not kept.</summary>
    public event Action<LogEntry>? Logged
    {
        add => _circuit.Journal.Logged += value;
        remove => _circuit.Journal.Logged -= value;
    }

    public IReadOnlyList<VirtualChip> Chips { get; }

    /// <summary>What the LEDs show. Words that the capture never wrote are dark.</summary>
    public Picture Picture => _circuit.TakePicture();

    public IReadOnlyList<Finding> Findings => _circuit.TakeFindings();

    /// <summary>The I2C addresses whose traffic was left out, though a chip of this kind can have them.</summary>
    public IReadOnlyCollection<int> OtherAddresses => _i2c?.OtherAddresses ?? [];

    /// <summary>Whether a chip shows a picture only because it is taken to have been switched on before the capture.</summary>
    public bool AssumesChipsWereOn => _circuit.Chips.Any(chip => chip.IsLitByAssumption);

    /// <summary>Puts every chip in its power-on state, for a capture that is known to begin there.</summary>
    public void PowerOn()
    {
        foreach (ChipState chip in _circuit.Chips)
        {
            chip.BrownOut();
        }
    }

    /// <summary>Sets a line's level in the coming sample; null is unknown. <paramref name="chip"/> goes with <see cref="BusLine.Select"/>.</summary>
    public void Set(BusLine line, bool? level, int chip = 0)
    {
        if (line != BusLine.Select)
        {
            _levels[(int)line] = level;
            return;
        }

        int index = IndexOfChangedSelect(chip);
        if (index >= 0)
        {
            _changedSelects.RemoveAt(index);
        }

        if (level != _selects[chip])
        {
            _changedSelects.Add((chip, level));
        }
    }

    /// <summary>Plays the sample. Times must not go back.</summary>
    public void Commit(long nanoseconds)
    {
        _circuit.Journal.Now = nanoseconds;
        _i2c?.Sample(LevelOf(BusLine.Scl), LevelOf(BusLine.Sda));
        if (_serial is not null)
        {
            CommitSerial(_serial);
        }

        _changedSelects.Clear();
    }

    /// <summary>Ends the capture. A frame that is still open is logged as far as it came, and is no finding.</summary>
    public void Finish()
    {
        _serial?.AbandonFrames();
        _i2c?.AbandonTransfer();
    }

    // Changes within one sample are played in the order in which a working driver would have made them.
    private void CommitSerial(SerialDecoder serial)
    {
        foreach ((int chip, bool? level) in _changedSelects)
        {
            if (level == false && ShowsStartOfFrame(serial, chip))
            {
                serial.SetSelect(chip, level);
            }
        }

        bool? rd = LevelOf(BusLine.Rd);
        if (rd == false)
        {
            serial.SetRd(rd);
        }

        serial.SetData(LevelOf(BusLine.Data));
        serial.SetRd(rd);
        serial.SetWr(LevelOf(BusLine.Wr));
        foreach ((int chip, bool? level) in _changedSelects)
        {
            _selects[chip] = level;
            if (level != false)
            {
                serial.SetSelect(chip, level);
            }
        }

        if (_shiftRegister is not null)
        {
            _shiftRegister.Input = LevelOf(BusLine.ShiftInput);
            _shiftRegister.SetClock(LevelOf(BusLine.ShiftClock));
        }

        _hasBegun = true;
    }

    // A select that is low from the first sample is in mid-frame, and its bits cannot be told apart.
    private bool ShowsStartOfFrame(SerialDecoder serial, int chip) => _selects[chip] == true || (_hasBegun && serial.WrClocks == 0);

    private int IndexOfChangedSelect(int chip)
    {
        int index = _changedSelects.Count - 1;
        while (index >= 0 && _changedSelects[index].Chip != chip)
        {
            index--;
        }

        return index;
    }

    private bool? LevelOf(BusLine line) => _levels[(int)line];
}
