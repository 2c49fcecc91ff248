namespace ChipSdk.Simulation.Captures;

/// <summary>
/// Reads an analyser's table of decoded I2C or SPI bytes, and turns it back into edges, so that the virtual chips
/// take it as they take any capture. All edges of a byte have the time of its row.
/// </summary>
internal sealed class TableReader : CaptureReader
{
    // How many entries are looked at to tell the base of the numbers, the analysers, and whether frames are marked.
    private const int EntriesAhead = 20_000;
    private const int MaxSelects = 16;

    // Rows of two analysers may overlap, by no more than this many nanoseconds.
    private const long MaxOverlap = 10_000_000;

    private readonly CsvRows _rows;
    private readonly IEnumerator<TableEntry> _entries;
    private readonly IEnumerator<(long Time, int Levels)> _edges;
    private long _leftOut;

    public TableReader(CaptureFile file, CsvPreamble preamble, CaptureOptions options, ChipDescription? chip)
        : base(file)
    {
        _rows = new CsvRows(file.ReadAll(), preamble);
        _entries = ReadEntries(preamble).GetEnumerator();
        List<TableEntry> ahead = [.. Rest().Take(EntriesAhead)];
        bool isI2c = ChooseBus(ahead, chip);
        string[] analysers = ChooseAnalysers(ahead, isI2c);
        bool IsFollowed(TableEntry entry) => entry.Kind != EntryKind.Other && entry.IsI2c == isI2c && analysers.Contains(entry.Analyser);
        bool IsKept(TableEntry entry)
        {
            _leftOut += IsFollowed(entry) ? 0 : 1;
            return IsFollowed(entry);
        }

        List<TableEntry> first = ahead.FindAll(IsFollowed);
        var spelling = new ByteSpelling(first.SelectMany(entry => new[] { entry.Text, entry.Reply }), preamble.Table!.IsUsuallyHexadecimal);
        IEnumerable<TableEntry> entries = FrameGaps.Mark(ahead.Concat(Rest()).Where(IsKept), first, Notes);
        if (isI2c)
        {
            Signals = I2cEdges.Signals;
            _edges = new I2cEdges(spelling, first, chip, Notes).Of(entries).GetEnumerator();
        }
        else
        {
            var spi = new SpiEdges(spelling, first, analysers, options, chip, Notes);
            Signals = spi.Signals;
            _edges = spi.Of(entries).GetEnumerator();
        }
    }

    public override IReadOnlyList<string> Signals { get; }

    public override bool HasEdges => false;

    public override long CutShortAt => _rows.CutShortAt;

    public override bool Read()
    {
        if (_edges.MoveNext())
        {
            Time = Math.Max(Time, _edges.Current.Time);
            return true;
        }

        if (_leftOut > 0)
        {
            Notes.Add($"Left out {_leftOut} of the table's entries: those of other analysers, and the analyser's own errors.");
        }

        return false;
    }

    public override Level LevelOf(int signal) => ((_edges.Current.Levels >> signal) & 1) == 1 ? Level.High : Level.Low;

    private static string NameOfBus(bool isI2c) => isI2c ? "I2C" : "SPI";

    private static bool ChooseBus(List<TableEntry> ahead, ChipDescription? chip)
    {
        TableEntry[] bytes = [.. ahead.Where(entry => entry.Kind is EntryKind.Address or EntryKind.Byte)];
        if (bytes.Length == 0)
        {
            throw new CaptureException(
                "This is an analyser's table, but it holds no I2C bytes and no SPI bytes on MOSI. Export the raw channels as VCD or CSV.");
        }

        bool isI2c = chip is null ? bytes[0].IsI2c : WireKinds.IsOnI2c(chip);
        return bytes.Any(entry => entry.IsI2c == isI2c)
            ? isI2c
            : throw new CaptureException($"This is a table of {NameOfBus(!isI2c)} bytes, but the {chip!.Name} is {(isI2c ? "" : "not ")}on I2C.");
    }

    // On SPI each analyser watches one select. On I2C each watches a bus of its own, and only one bus is followed.
    private string[] ChooseAnalysers(List<TableEntry> ahead, bool isI2c)
    {
        IEnumerable<TableEntry> bytes = ahead.Where(entry => entry.IsI2c == isI2c && entry.Kind is EntryKind.Address or EntryKind.Byte);
        string[] all =
            [.. bytes.Select(entry => entry.Analyser).Distinct().OrderBy(SignalName.NumberOf).ThenBy(name => name, StringComparer.Ordinal)];
        string[] chosen = [.. all.Take(isI2c ? 1 : MaxSelects)];
        if (all.Length > 1)
        {
            IEnumerable<string> uses = chosen.Select((name, select) => $"{Excerpt.Of(name)} as {(isI2c ? "the bus" : $"CS{select}")}");
            Notes.Add($"The table has {all.Length} {NameOfBus(isI2c)} analysers. Took {string.Join(", ", uses)}.");
        }

        return chosen;
    }

    private IEnumerable<TableEntry> Rest()
    {
        while (_entries.MoveNext())
        {
            yield return _entries.Current;
        }
    }

    private IEnumerable<TableEntry> ReadEntries(CsvPreamble preamble)
    {
        string[] labels = preamble.Header.Labels;
        int column = Array.FindIndex(labels, CsvClock.IsTimeLabel);
        CsvRow[] ahead = CsvRows.Ahead(File, preamble);
        int rowsOfUnits = ahead.Length > 0 && CsvHeader.IsRowOfUnits(ahead[0].Cells, labels) ? 1 : 0;
        if (ahead.Length == rowsOfUnits)
        {
            throw CaptureException.NoRows();
        }

        labels = rowsOfUnits == 1 ? new CsvHeader(labels, ahead[0].Cells).Labels : labels;

        string[] times = [.. ahead.Skip(rowsOfUnits).Select(row => row[column])];
        var clock = new CsvClock(labels.ElementAtOrDefault(column) ?? "", times, sampleRate: 0, isFromSigrok: false);
        IsTimed = clock.Unit > 0;
        long latest = 0;
        foreach (CsvRow row in _rows.Copies().Skip(rowsOfUnits))
        {
            long time = IsTimed ? clock.TimeOf(row[column], row.Line) : row.Line * UntimedStep;
            if (time < latest - MaxOverlap)
            {
                throw new CaptureException($"Time goes back, to {Excerpt.Of(row[column])}. Sort the table by its times.", row.Line);
            }

            latest = Math.Max(latest, time);
            foreach (TableEntry entry in preamble.Table!.EntriesOf(row))
            {
                yield return entry with { Time = time, Line = row.Line };
            }
        }
    }
}
