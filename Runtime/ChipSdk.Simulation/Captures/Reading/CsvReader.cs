using System.Globalization;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads a CSV file that has a row for every sample, or for every change. A moment is a row.</summary>
internal sealed class CsvReader : CaptureReader
{
    // How many rows are looked at to tell whether there is a time column, and whether it is of use.
    private const int RowsAhead = 200;

    private readonly CaptureText _text;
    private readonly char _separator;
    private readonly int _columns;
    private readonly Queue<CsvRow> _ahead = [];
    private readonly int[] _signalColumns;
    private readonly Level[] _levels;
    private readonly int _timeColumn;
    private readonly decimal _unit;
    private readonly decimal _origin;
    private CsvRow _row = new();
    private long _rowsRead;

    public CsvReader(CaptureText text, double sampleRate)
    {
        _text = text;
        var preamble = new CsvPreamble(text);
        _separator = preamble.Separator;
        _columns = CountColumns(preamble);
        SampleRate = sampleRate > 0 ? sampleRate : preamble.SampleRate;
        for (CsvRow? row = preamble.FirstRow; row is not null; row = _ahead.Count < RowsAhead ? ReadRow(new CsvRow()) : null)
        {
            _ahead.Enqueue(row);
        }

        int timeColumn = FindTimeColumn(preamble);
        _signalColumns = [.. Enumerable.Range(0, _columns).Where(column => column != timeColumn)];
        _levels = new Level[_signalColumns.Length];
        Signals = [.. _signalColumns.Select((column, signal) => NameOf(preamble, column, signal))];

        List<decimal> times = timeColumn < 0 ? [] : TimesAhead(timeColumn);
        if (CsvClock.Advances(times))
        {
            _timeColumn = timeColumn;
            _unit = CsvClock.UnitOf(preamble.Labels.ElementAtOrDefault(timeColumn) ?? "", times, SampleRate, preamble.IsFromSigrok);

            // Times before a trigger, and times of day, count from the first row.
            _origin = times[0] is < 0 or > 1e9m ? times[0] : 0;
        }
        else
        {
            // With a useless time column, rows that never repeat are changes, whose spacing is lost.
            _timeColumn = -1;
            bool rowsAreSamples = timeColumn < 0 || RepeatsARow();
            _unit = rowsAreSamples && SampleRate > 0 ? 1e9m / (decimal)SampleRate : 0;
        }

        IsTimed = _unit > 0;
    }

    public override IReadOnlyList<string> Signals { get; }

    public override bool Read()
    {
        CsvRow? row = _ahead.Count > 0 ? _ahead.Dequeue() : ReadRow(_row);
        if (row is null)
        {
            return false;
        }

        _row = row;
        Time = IsTimed ? MeasureTime() : _rowsRead * UntimedStep;
        _rowsRead++;
        return true;
    }

    // Only the cells that are asked for are parsed, so analogue channels do no harm.
    public override Level LevelOf(int signal)
    {
        ReadOnlySpan<char> cell = _row[_signalColumns[signal]];
        if (!cell.IsEmpty)
        {
            _levels[signal] = CsvRow.ParseLevel(cell) ?? throw new CaptureException(
                $"{Excerpt.Of(cell)} in column {Excerpt.Of(Signals[signal])} is no level. Expected 0, 1, x or z.", _row.Line);
        }

        return _levels[signal];
    }

    private static int CountColumns(CsvPreamble preamble)
    {
        int columns = Array.FindLastIndex(preamble.FirstRow.ToArray(), cell => cell.Length > 0) + 1;
        int labels = Array.FindLastIndex(preamble.Labels, label => label.Length > 0) + 1;
        if (labels > preamble.FirstRow.Count || (labels > 1 && labels < columns))
        {
            throw new CaptureException($"The row has {columns} cells, but the header above it has {labels}.", preamble.FirstRow.Line);
        }

        columns = Math.Max(columns, labels);
        return columns <= MaxSignals ? columns : throw new CaptureException($"The row has more than {MaxSignals} cells.", preamble.FirstRow.Line);
    }

    private static bool IsUnnamedChannel(string label) => label.Equals("logic", StringComparison.OrdinalIgnoreCase);

    private int FindTimeColumn(CsvPreamble preamble)
    {
        string[] timeLabels = Array.FindAll(preamble.Labels, CsvClock.IsTimeLabel);
        if (timeLabels.Distinct().Count() < timeLabels.Length)
        {
            throw new CaptureException("Each channel has a time column of its own. Export with one time column for all.", preamble.FirstRow.Line - 1);
        }

        if (timeLabels.Length > 0)
        {
            // Of a sample number and a time, the time says more.
            string label = timeLabels.FirstOrDefault(label => label[0] is 't' or 'T', timeLabels[0]);
            return Array.IndexOf(preamble.Labels, label);
        }

        // The one column that is no channel may also be the last, which marks the trigger.
        if (preamble.Labels.FirstOrDefault() is string first && (IsUnnamedChannel(first) || preamble.Channels.Contains(first)))
        {
            return -1;
        }

        if (preamble.Channels.Length == _columns - 1 && _columns > 1)
        {
            return 0;
        }

        // One damaged cell does not make a column of levels a column of times.
        return _ahead.Count(row => CsvRow.ParseLevel(row[0]) is null) * 2 >= _ahead.Count ? 0 : -1;
    }

    private string NameOf(CsvPreamble preamble, int column, int signal)
    {
        string label = preamble.Labels.Length >= _columns ? preamble.Labels[column] : "";
        if (label.Length > 0 && !IsUnnamedChannel(label))
        {
            return label;
        }

        return signal < preamble.Channels.Length ? preamble.Channels[signal] : signal.ToString(CultureInfo.InvariantCulture);
    }

    private List<decimal> TimesAhead(int column)
    {
        var times = new List<decimal>();
        foreach (CsvRow row in _ahead)
        {
            if (CsvClock.TryParseTime(row[column], out decimal time))
            {
                times.Add(time);
            }
        }

        return times;
    }

    private bool RepeatsARow() => _ahead.Zip(_ahead.Skip(1)).Any(pair => pair.First.ToArray().SequenceEqual(pair.Second.ToArray()));

    private CsvRow? ReadRow(CsvRow row)
    {
        ReadOnlySpan<char> line;
        do
        {
            line = _text.ReadLine();
        }
        while (!line.IsEmpty && CsvPreamble.IsRemark(line));

        if (line.IsEmpty)
        {
            return null;
        }

        row.Load(line, _separator, _text.Line);
        if (row.Count == _columns || (row.Count > _columns && row[_columns].IsEmpty))
        {
            return row;
        }

        if (row.Count > _columns || !_text.EndedInside)
        {
            throw _text.Error($"Expected {_columns} cells, but found {row.Count}: {Excerpt.Of(line)}.");
        }

        CutShortAt = _text.Line;
        return null;
    }

    // Quarters, so that the difference of any two numbers fits in a decimal.
    private bool IsInRange(decimal time) => Math.Abs((double)((time / 4) - (_origin / 4))) * 4 * (double)_unit <= MaxTime;

    private long MeasureTime()
    {
        if (_timeColumn < 0)
        {
            return (long)(_rowsRead * _unit);
        }

        ReadOnlySpan<char> cell = _row[_timeColumn];
        if (!CsvClock.TryParseTime(cell, out decimal time) || !IsInRange(time))
        {
            throw new CaptureException($"{Excerpt.Of(cell)} is no time. Expected a number, within thirty years of the start.", _row.Line);
        }

        long nanoseconds = (long)decimal.Round((time - _origin) * _unit);
        return nanoseconds >= Time ? nanoseconds : throw new CaptureException($"Time goes back, to {Excerpt.Of(cell)}.", _row.Line);
    }
}
