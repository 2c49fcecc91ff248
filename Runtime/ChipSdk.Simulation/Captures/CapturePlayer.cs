namespace ChipSdk.Simulation.Captures;

/// <summary>Connects a capture's signals to the lines of a <see cref="Replay"/>, and plays it to the end.</summary>
internal sealed class CapturePlayer : IDisposable
{
    private const int LogCapacity = 10_000;

    private readonly CaptureReader _reader;
    private readonly CaptureOptions _options;
    private readonly Queue<LogEntry> _log = [];
    private readonly List<string> _notes;
    private List<Probe> _probes = [];
    private bool _hasLogged;
    private bool _hasNews;

    public CapturePlayer(Stream stream, CaptureOptions options, ChipDescription chip)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _reader = CaptureReader.Open(stream, options, chip);
        _notes = _reader.Notes;
        _options = options;
    }

    public int SelectCount => _probes.Count(probe => probe.Line == BusLine.Select);

    /// <summary>Finds the signals of a bus, and returns what the replay must know of them.</summary>
    public ReplayOptions FindBus(BusDescription bus, int? chips)
    {
        _probes = bus is ISelectWires wires
            ? SerialSignals.Find(_reader.Signals, _options, chips, _notes, hasDataOut: wires.ReadPath == ReadPath.DataOutLine)
            : I2cSignals.Find(_reader.Signals, _options, _notes);
        return new ReplayOptions
        {
            HasShiftRegister = _probes.Exists(probe => probe.Line == BusLine.ShiftClock),
            SamplePeriod = _reader is { IsTimed: true, HasEdges: true } ? SampleGrid.PeriodOf(_reader) : null,
            I2cAddresses = bus is ISelectWires || _options.I2cAddresses.Count == 0 ? null : _options.I2cAddresses,
        };
    }

    public BusCapture Play(Replay replay)
    {
        if (_options.FromPowerOn)
        {
            replay.PowerOn();
        }

        _reader.Follow([.. _probes.Select(probe => probe.Signal)]);
        SliceVoltages();
        replay.Journal.Logged += Log;
        for (bool isFirst = true; _reader.Read(); isFirst = false)
        {
            PlayMoment(replay, isFirst);
            if (isFirst && _probes.Exists(probe => probe.Line == BusLine.Select && probe.Level == Level.Low))
            {
                _notes.Add("A select is low at the start. That frame is left out, since its first bits may be missing.");
            }
        }

        replay.Finish();
        ReportPicture(replay);
        ReportSilence(replay.Journal);
        _notes.AddRange(replay.Notes);
        _notes.AddRange(NotesAtTheEnd(replay));
        return new BusCapture(replay, [.. _log], _notes);
    }

    public void Dispose() => _reader.Dispose();

    private void SliceVoltages()
    {
        if (_options.Threshold is not null || _probes.Exists(probe => _reader.IsAnalog(probe.Signal)))
        {
            _probes.ForEach(probe => probe.Slicer = new Slicer(_reader, probe.Signal));
            Thresholds.Choose(_reader, [.. _probes.Select(probe => probe.Slicer!)], _options, _notes);
        }
    }

    private void PlayMoment(Replay replay, bool isFirst)
    {
        bool hasChanged = false;
        foreach (Probe probe in _probes)
        {
            Level level = probe.Slicer?.ReadLevel() ?? _reader.LevelOf(probe.Signal);
            if (level != probe.Level)
            {
                hasChanged = true;
                probe.Level = level;
                probe.HasMoved = !isFirst;
                replay.Set(probe.Line, level == Level.Unknown ? null : level == Level.High, probe.Chip);
            }
        }

        if (hasChanged)
        {
            replay.Commit(_reader.Time);
            ReportPicture(replay);
        }
    }

    private void ReportPicture(Replay replay)
    {
        if (_hasNews)
        {
            _hasNews = false;
            _options.OnPicture?.Invoke(Nanoseconds.ToTimeSpan(_reader.Time), replay.Picture);
        }
    }

    private void ReportSilence(Journal journal)
    {
        const string Advice = "Check which signal is which, and that the capture covers some traffic.";
        Probe[] still = [.. _probes.Where(probe => probe is { Line: BusLine.Select or BusLine.ShiftInput, HasMoved: false })];
        foreach (Probe select in still)
        {
            string message = $"The select {Excerpt.Of(_reader.Signals[select.Signal])} never moves, so it begins no frame. {Advice}";

            // One chip of several may just have had nothing to be told.
            if (_hasLogged && select.Level == Level.High)
            {
                _notes.Add(message);
            }
            else
            {
                journal.Report(FindingKind.NoTraffic, select.Line == BusLine.Select ? select.Chip : null, message);
            }
        }

        if (!_hasLogged && still.Length == 0 && !journal.Findings.Any())
        {
            journal.Report(FindingKind.NoTraffic, null, $"No chip got a whole command or word. {Advice}");
        }
    }

    private void Log(LogEntry entry)
    {
        _hasLogged = _hasNews = true;
        (_options.OnLog ?? _log.Enqueue)(entry);
        if (_log.Count > LogCapacity)
        {
            _log.Dequeue();
        }
    }

    private IEnumerable<string> NotesAtTheEnd(Replay replay)
    {
        if (!_reader.HasEdges)
        {
            yield return "The file is a table of bytes, so timing was not checked, and bits that filled no whole word are missing. The raw channels would show both.";
        }
        else if (!_reader.IsTimed)
        {
            yield return "The file does not tell the time, so timing was not checked, and the times shown only give the order.";
        }
        else if (_reader.SampleRate == 0 && replay.Findings.Any(finding => finding.Kind == FindingKind.Timing))
        {
            yield return $"The file gives no sample rate, so one was worked out from its times. If it is known, give it with {_options.Name("sample-rate")}.";
        }

        if (_reader.CutShortAt > 0)
        {
            yield return $"The file ends in the middle of line {_reader.CutShortAt}, which was left out.";
        }

        if (replay.OtherAddresses.Count > 0)
        {
            string addresses = string.Join(", ", replay.OtherAddresses.Select(address => $"0x{address:X2}"));
            yield return $"Traffic to {addresses} was left out. To follow it, give each chip's address with {_options.Name("address")}.";
        }

        if (replay.AssumesChipsWereOn)
        {
            yield return $"The capture does not show every chip being switched on, so that was assumed. If it begins at power-on, say so with {_options.Name("from-power-on")}.";
        }
    }
}
