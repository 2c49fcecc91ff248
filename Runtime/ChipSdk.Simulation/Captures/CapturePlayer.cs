namespace ChipSdk.Simulation.Captures;

/// <summary>Connects a capture's signals to the lines of virtual chips, and plays it to the end.</summary>
internal sealed class CapturePlayer
{
    private const int LogCapacity = 10_000;

    private readonly CaptureReader _reader;
    private readonly CaptureOptions _options;
    private readonly List<string> _notes;
    private readonly List<Probe> _probes;
    private readonly Journal _journal;
    private readonly Circuit _circuit;
    private readonly CapturedBus _wires;
    private bool _hasLogged;
    private bool _hasNews;

    private CapturePlayer(CaptureReader reader, CaptureOptions options, ChipDescription chip, int? chips, PanelDescription? panel)
    {
        (_reader, _options, _notes) = (reader, options, reader.Notes);
        IReadOnlyList<int>? addresses = WireKinds.IsOnI2c(chip) && options.I2cAddresses.Count > 0 ? options.I2cAddresses : null;
        _probes = chip.Bus is ISelectWires wires
            ? new SerialSignals(reader.Signals, options, chips, _notes).Find(hasDataOut: wires.ReadPath == ReadPath.DataOutLine)
            : new I2cSignals(reader.Signals, options, _notes).Find();

        long? samplePeriod = reader is { IsTimed: true, HasEdges: true } ? SampleGrid.PeriodOf(reader) : null;
        _journal = new Journal(options.OnLog is null ? LogCapacity : 0) { Tolerance = new TimingTolerance(samplePeriod) };
        _journal.Logged += _ => _hasLogged = _hasNews = true;
        _journal.Logged += options.OnLog;

        int count = chips ?? addresses?.Count ?? Math.Max(1, _probes.Count(probe => probe.Line == BusLine.Select));
        _circuit = new Circuit(panel is null ? [.. Enumerable.Repeat(chip, count)] : Circuit.ChipsOf(panel), panel, _journal, junk: null);
        _wires = WireKinds.Follow(_circuit, _probes.Exists(probe => probe.Line == BusLine.ShiftClock), addresses);
    }

    /// <summary>Plays a capture into a panel or, with none, into bare chips of one kind.</summary>
    public static BusCapture Play(Stream stream, CaptureOptions options, ChipDescription chip, int? chips, PanelDescription? panel)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var file = new CaptureFile(stream);
        return new CapturePlayer(CaptureReader.Open(file, options, chip), options, chip, chips, panel).Play();
    }

    private BusCapture Play()
    {
        if (_options.FromPowerOn)
        {
            foreach (ChipState chip in _circuit.Chips)
            {
                chip.LoseEverything();
            }
        }

        _reader.Follow([.. _probes.Select(probe => probe.Signal)]);
        SliceVoltages();
        for (bool isFirst = true; _reader.Read(); isFirst = false)
        {
            PlayMoment(isFirst);
            if (isFirst && _probes.Exists(probe => probe.Line == BusLine.Select && probe.Level == Level.Low))
            {
                _notes.Add("A select is low at the start. That frame is left out, since its first bits may be missing.");
            }
        }

        _wires.Finish();
        ReportPicture();
        ReportSilence();
        return new BusCapture(_circuit, [.. _notes, .. _journal.Notes, .. NotesAtTheEnd()]);
    }

    private void SliceVoltages()
    {
        if (_options.Threshold is not null || _probes.Exists(probe => _reader.IsAnalog(probe.Signal)))
        {
            _probes.ForEach(probe => probe.Slicer = new Slicer(_reader, probe.Signal));
            Thresholds.Choose(_reader, [.. _probes.Select(probe => probe.Slicer!)], _options, _notes);
        }
    }

    private void PlayMoment(bool isFirst)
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
                _wires.Set(probe.Line, level == Level.Unknown ? null : level == Level.High, probe.Chip);
            }
        }

        if (hasChanged)
        {
            _journal.Now = _reader.Time;
            _wires.Commit();
            ReportPicture();
        }
    }

    private void ReportPicture()
    {
        if (_hasNews)
        {
            _hasNews = false;
            _options.OnPicture?.Invoke(Nanoseconds.ToTimeSpan(_reader.Time), _circuit.TakePicture());
        }
    }

    private void ReportSilence()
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
                _journal.Report(FindingKind.NoTraffic, select.Line == BusLine.Select ? select.Chip : null, message);
            }
        }

        if (!_hasLogged && still.Length == 0 && !_journal.Findings.Any())
        {
            _journal.Report(FindingKind.NoTraffic, null, $"No chip got a whole command or word. {Advice}");
        }
    }

    private IEnumerable<string> NotesAtTheEnd()
    {
        if (!_reader.HasEdges)
        {
            yield return "The file is a table of bytes, so timing was not checked, and bits that filled no whole word are missing. "
                + "The raw channels would show both.";
        }
        else if (!_reader.IsTimed)
        {
            yield return "The file does not tell the time, so timing was not checked, and the times shown only give the order.";
        }
        else if (_reader.SampleRate == 0 && _journal.Findings.Any(finding => finding.Kind == FindingKind.Timing))
        {
            yield return "The file gives no sample rate, so one was worked out from its times. "
                + $"If it is known, give it with {_options.Name("sample-rate")}.";
        }

        if (_reader.CutShortAt > 0)
        {
            yield return $"The file ends in the middle of line {_reader.CutShortAt}, which was left out.";
        }

        if (_wires.OtherAddresses.Count > 0)
        {
            string addresses = string.Join(", ", _wires.OtherAddresses.Select(address => $"0x{address:X2}"));
            yield return $"Traffic to {addresses} was left out. To follow it, give each chip's address with {_options.Name("address")}.";
        }

        if (_circuit.Chips.Any(chip => chip.IsLitByAssumption))
        {
            yield return "The capture does not show every chip being switched on, so that was assumed. "
                + $"If it begins at power-on, say so with {_options.Name("from-power-on")}.";
        }
    }
}
