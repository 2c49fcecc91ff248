namespace ChipSdk.Simulation.Captures;

/// <summary>Connects a capture's signals to the lines of a <see cref="Replay"/>, and plays it to the end.</summary>
internal sealed class CapturePlayer : IDisposable
{
    private const int LogCapacity = 10_000;

    private readonly CaptureReader _reader;
    private readonly CaptureOptions _options;
    private readonly List<Wire> _wires = [];
    private readonly Queue<LogEntry> _log = [];
    private readonly List<string> _notes;
    private bool _hasLogged;
    private bool _hasNews;

    public CapturePlayer(Stream stream, CaptureOptions options, ChipDescription chip)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _reader = CaptureReader.Open(stream, options, chip);
        _notes = _reader.Notes;
        _options = options;
    }

    public int SelectCount => _wires.Count(wire => wire.Line == BusLine.Select);

    /// <summary>Finds the signals of a bus, and returns what the replay must know of them.</summary>
    public ReplayOptions FindBus(BusDescription bus, int? chips)
    {
        IReadOnlyList<int>? addresses = null;
        if (bus is not ISelectWires wires)
        {
            addresses = _options.I2cAddresses.Count > 0 ? _options.I2cAddresses : null;
            var signals = I2cSignals.Find(_reader.Signals, _options, _notes);
            _wires.AddRange(new Wire(signals.Scl, BusLine.Scl), new Wire(signals.Sda, BusLine.Sda));
        }
        else
        {
            Connect(SerialSignals.Find(_reader.Signals, _options, chips, _notes, hasDataOut: wires.ReadPath == ReadPath.DataOutLine));
        }

        return new ReplayOptions
        {
            HasShiftRegister = _wires.Exists(wire => wire.Line == BusLine.ShiftClock),
            SamplePeriod = _reader is { IsTimed: true, HasEdges: true } ? _reader.Resolution : null,
            I2cAddresses = addresses,
        };
    }

    public BusCapture Play(Replay replay)
    {
        if (_options.FromPowerOn)
        {
            replay.PowerOn();
        }

        _reader.Follow([.. _wires.Select(wire => wire.Signal)]);
        SliceVoltages();
        replay.Logged += Log;
        for (bool isFirst = true; _reader.Read(); isFirst = false)
        {
            PlayMoment(replay);
            if (isFirst && _wires.Exists(wire => wire.Line == BusLine.Select && wire.Level == Level.Low))
            {
                _notes.Add("A select is low at the start. That frame is left out, since its first bits may be missing.");
            }
        }

        replay.Finish();
        ReportPicture(replay);
        _notes.AddRange(replay.Notes);
        _notes.AddRange(NotesAtTheEnd(replay));
        return new BusCapture(replay, [.. _log], _notes);
    }

    public void Dispose() => _reader.Dispose();

    private void SliceVoltages()
    {
        if (_options.Threshold is not null || _wires.Exists(wire => _reader.IsAnalog(wire.Signal)))
        {
            _wires.ForEach(wire => wire.Slicer = new Slicer(_reader, wire.Signal));
            Thresholds.Choose(_reader, [.. _wires.Select(wire => wire.Slicer!)], _options, _notes);
        }
    }

    private void Connect(SerialSignals signals)
    {
        _wires.AddRange(new Wire(signals.Wr, BusLine.Wr), new Wire(signals.Data, BusLine.Data));
        if (signals.Rd is int rd)
        {
            _wires.Add(new Wire(rd, BusLine.Rd));
        }

        if (signals.DataOut is int dataOut)
        {
            _wires.Add(new Wire(dataOut, BusLine.DataOut));
        }

        if (signals.RegisterClock is int clock)
        {
            _wires.AddRange(new Wire(signals.Selects[0], BusLine.ShiftInput), new Wire(clock, BusLine.ShiftClock));
        }
        else
        {
            _wires.AddRange(signals.Selects.Select((signal, chip) => new Wire(signal, BusLine.Select, chip)));
        }
    }

    private void PlayMoment(Replay replay)
    {
        bool hasChanged = false;
        foreach (Wire wire in _wires)
        {
            Level level = wire.Slicer?.ReadLevel() ?? _reader.LevelOf(wire.Signal);
            if (level != wire.Level)
            {
                hasChanged = true;
                wire.Level = level;
                replay.Set(wire.Line, level == Level.Unknown ? null : level == Level.High, wire.Chip);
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
            yield return "The file is a table of bytes, so timing was not checked, and bits that filled no whole byte are missing. The raw channels would show both.";
        }
        else if (!_reader.IsTimed)
        {
            yield return "The file does not tell the time, so timing was not checked, and the times shown only give the order.";
        }
        else if (_reader.Resolution <= 1 && replay.Findings.Any(finding => finding.Kind == FindingKind.Timing))
        {
            yield return $"The file gives no sample rate, so its times were taken as exact. To allow for sampling, give the rate with {_options.Name("sample-rate")}.";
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

        if (!_hasLogged)
        {
            yield return "No chip got a whole command or word. Check which signal is which, and that the capture covers some traffic.";
        }
    }

    private sealed record Wire(int Signal, BusLine Line, int Chip = 0)
    {
        public Level Level { get; set; }

        public Slicer? Slicer { get; set; }
    }
}
