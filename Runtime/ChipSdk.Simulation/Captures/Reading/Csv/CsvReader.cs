using System.Globalization;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads a CSV file of levels or voltages that has a row for every sample, or for every change. A moment is a row.</summary>
internal sealed class CsvReader : CaptureReader
{
    private readonly CsvPreamble _preamble;
    private readonly CsvRow[] _ahead;
    private readonly int[] _signalColumns;
    private readonly bool[] _isAnalog;
    private readonly double[] _voltsPerUnit;
    private readonly Level[] _levels;
    private readonly int _timeColumn;
    private readonly CsvClock? _clock;
    private readonly decimal _rowTime;
    private CsvRows? _rows;
    private long _rowsRead;

    public CsvReader(CaptureFile file, CsvPreamble preamble, double sampleRate)
        : base(file)
    {
        _preamble = preamble;
        _ahead = CsvRows.Ahead(file, preamble);
        CsvHeader header = preamble.Header;
        SampleRate = sampleRate > 0 ? sampleRate : ReadRate();

        int[] timeColumns = FindTimeColumns();
        _signalColumns = [.. Enumerable.Range(0, _preamble.Columns).Except(timeColumns)];
        _levels = new Level[_signalColumns.Length];
        _isAnalog = [.. _signalColumns.Select(column => header.HoldsVolts(column) || HoldsReadings(column))];
        _voltsPerUnit = [.. _signalColumns.Select(header.VoltsPerUnit)];
        Signals = [.. _signalColumns.Select(NameOf)];

        _timeColumn = timeColumns.FirstOrDefault(-1);
        CsvClock? clock = _timeColumn < 0
            ? null
            : new CsvClock(header.Labels.ElementAtOrDefault(_timeColumn) ?? "", CellsAhead(_timeColumn), SampleRate, preamble.IsFromSigrok);
        if (clock is { Advances: true })
        {
            _clock = clock;
            IsTimed = clock.Unit > 0;

            // An oscilloscope often saves fewer rows than the rate in its settings would give.
            SampleRate = sampleRate == 0 && _isAnalog.Contains(true) && clock.RowRate > 0 ? clock.RowRate : SampleRate;
        }
        else
        {
            // With a useless time column, rows that never repeat are changes, whose spacing is lost.
            IsTimed = SampleRate > 0 && (clock is null || RepeatsARow());
            _rowTime = IsTimed ? 1e9m / (decimal)SampleRate : 0;
        }
    }

    public override IReadOnlyList<string> Signals { get; }

    public override long CutShortAt => Rows.CutShortAt;

    private CsvRows Rows => _rows ??= new CsvRows(File.ReadAll(), _preamble);

    public override bool Read()
    {
        if (!Rows.MoveNext())
        {
            return false;
        }

        Time = IsTimed ? MeasureTime() : _rowsRead * UntimedStep;
        _rowsRead++;
        return true;
    }

    // Only the cells that are asked for are parsed, so other channels do no harm.
    public override Level LevelOf(int signal)
    {
        ReadOnlySpan<char> cell = Rows[_signalColumns[signal]];
        if (!cell.IsEmpty)
        {
            _levels[signal] = CsvValues.ParseLevel(cell) ?? throw new CaptureException(
                $"{Excerpt.Of(cell)} in column {Excerpt.Of(Signals[signal])} is no level. "
                + "Expected 0, 1, x or z, or voltages all down the column.", Rows.Line);
        }

        return _levels[signal];
    }

    public override bool IsAnalog(int signal) => _isAnalog[signal];

    public override double? VoltsOf(int signal)
    {
        ReadOnlySpan<char> cell = Rows[_signalColumns[signal]];
        return cell.IsEmpty ? double.NaN : CsvValues.ParseReading(cell) * _voltsPerUnit[signal];
    }

    public override void Follow(IReadOnlyCollection<int> signals)
    {
        _rows = null;
        _rowsRead = 0;
        Time = 0;
        Array.Clear(_levels);
    }

    private static bool IsUnnamedChannel(string label) => label.Equals("logic", StringComparison.OrdinalIgnoreCase);

    private double ReadRate()
    {
        if (_preamble.Header.SampleRate > 0 || _preamble.RateText is null)
        {
            return _preamble.Header.SampleRate;
        }

        double rate = Quantity.Hertz(_preamble.RateText);
        if (rate == 0)
        {
            Notes.Add($"The file gives its sample rate as {Excerpt.Of(_preamble.RateText.Trim())}, which could not be read.");
        }

        return rate;
    }

    // One damaged cell does not make a column of levels a column of voltages.
    private bool HoldsReadings(int column) =>
        IsReading(_ahead[0][column]) || _ahead.Count(row => IsReading(row[column])) >= 2;

    private static bool IsReading(ReadOnlySpan<char> cell) => CsvValues.ParseReading(cell) is not (null or 0 or 1);

    /// <summary>Returns the column of times, and then any that repeat it.</summary>
    private int[] FindTimeColumns()
    {
        string[] labels = _preamble.Header.Labels;
        string[] timeLabels = Array.FindAll(labels, CsvClock.IsTimeLabel);
        if (timeLabels.Length == 0)
        {
            return StartsWithTimes() ? [0] : [];
        }

        // Of a sample number and a time, the time says more.
        string label = timeLabels.FirstOrDefault(label => label[0] is 't' or 'T', timeLabels[0]);
        int[] columns = [.. Enumerable.Range(0, labels.Length).Where(column => labels[column] == label)];
        bool agree = _ahead.Length > 1 && _ahead.All(row => columns.All(column => row[column] == row[columns[0]]));
        return columns.Length == 1 || agree
            ? columns
            : throw new CaptureException("Each channel has a time column of its own. Export with one time column for all.", _preamble.Lines);
    }

    private bool StartsWithTimes()
    {
        // The one column that is no channel may also be the last, which marks the trigger.
        string first = _preamble.Header.Labels.FirstOrDefault("");
        if (IsUnnamedChannel(first) || _preamble.Channels.Contains(first) || _preamble.Header.HoldsVolts(0))
        {
            return false;
        }

        if (_preamble.Channels.Length == _preamble.Columns - 1 && _preamble.Columns > 1)
        {
            return true;
        }

        // One damaged cell does not make a column of levels a column of times.
        string[] cells = CellsAhead(0);
        return cells.Count(cell => CsvValues.ParseLevel(cell) is null) * 2 >= cells.Length && CsvClock.Ascend(cells);
    }

    private string NameOf(int column, int signal)
    {
        string[] labels = _preamble.Header.Labels;
        string label = labels.Length >= _preamble.Columns ? labels[column] : "";
        if (label.Length > 0 && !IsUnnamedChannel(label))
        {
            return label;
        }

        // An oscilloscope counts its channels from 1.
        string number = _preamble.KeptCells is null ? signal.ToString(CultureInfo.InvariantCulture) : $"CH{signal + 1}";
        return _preamble.Channels.ElementAtOrDefault(signal) ?? number;
    }

    private string[] CellsAhead(int column) => [.. _ahead.Select(row => row[column])];

    private bool RepeatsARow() => _ahead.Zip(_ahead.Skip(1)).Any(pair => pair.First.Cells.SequenceEqual(pair.Second.Cells));

    private long MeasureTime()
    {
        if (_clock is null)
        {
            return (long)Math.Min(_rowsRead * _rowTime, MaxTime);
        }

        ReadOnlySpan<char> cell = Rows[_timeColumn];
        long nanoseconds = _clock.TimeOf(cell, Rows.Line);
        return nanoseconds >= Time ? nanoseconds : throw new CaptureException($"Time goes back, to {Excerpt.Of(cell)}.", Rows.Line);
    }
}
