using nietras.SeparatedValues;

namespace ChipSdk.Simulation.Captures;

/// <summary>Steps through the rows below a CSV file's header without allocating, and checks that each is whole.</summary>
internal sealed class CsvRows
{
    // How many rows are looked at to tell what each column holds.
    private const int RowsAhead = 200;

    private readonly CaptureText _text;
    private readonly CsvPreamble _preamble;
    private readonly SepReader _reader;
    private readonly List<int> _cells = [];

    public CsvRows(CaptureText text, CsvPreamble preamble)
    {
        (_text, _preamble) = (text, preamble);
        for (Line = 0; Line < preamble.Lines; Line++)
        {
            text.ReadLine();
        }

        _reader = Guard(_ => Options(preamble.Separator).From(text));
    }

    /// <summary>The number of the current row's line.</summary>
    public long Line { get; private set; }

    /// <summary>The line in the middle of which the file ends; 0 if it ends well.</summary>
    public long CutShortAt { get; private set; }

    public ReadOnlySpan<char> this[int column] => _reader.Current[_cells[column]].Span.Trim();

    /// <summary>Splits one line, and keeps the cells that hold samples.</summary>
    public static string[] Split(string line, char separator, int[]? keptCells = null)
    {
        using SepReader reader = Options(separator).FromText(line);
        List<int> cells = [];
        if (reader.MoveNext())
        {
            Choose(reader.Current, separator, keptCells, cells);
        }

        return [.. cells.Select(cell => reader.Current[cell].ToString().Trim())];
    }

    public static CsvRow[] Ahead(CaptureFile file, CsvPreamble preamble) => [.. new CsvRows(file.ReadHead(), preamble).Copies().Take(RowsAhead)];

    public bool MoveNext()
    {
        if (!MoveToCells())
        {
            return false;
        }

        // Analysers leave out a table's empty cells at the end of a row.
        int columns = _preamble.Columns;
        if (_cells.Count > columns ? this[columns].IsEmpty : _cells.Count == columns || _preamble.Table is not null)
        {
            return true;
        }

        CsvRow row = Copy();
        if (row.Cells.Length > columns || MoveToCells() || !_text.EndsInsideLine)
        {
            string cells = Excerpt.Of(string.Join(_preamble.Separator, row.Cells));
            throw new CaptureException($"Expected {columns} cells, but found {row.Cells.Length}: {cells}.", row.Line);
        }

        CutShortAt = row.Line;
        return false;
    }

    /// <summary>Returns the remaining rows as ones that can be kept.</summary>
    public IEnumerable<CsvRow> Copies()
    {
        for (bool hasNext = MoveNext(); hasNext;)
        {
            CsvRow row = Copy();
            hasNext = MoveNext();
            if (!hasNext && row.Cells.Length < _preamble.Columns && _text.EndsInsideLine)
            {
                CutShortAt = row.Line;
                yield break;
            }

            yield return row;
        }
    }

    private static SepReaderOptions Options(char separator) =>
        new(Sep.New(separator)) { HasHeader = false, DisableColCountCheck = true, Unescape = true, Trim = SepTrim.All };

    private static void Choose(SepReader.Row row, char separator, int[]? keptCells, List<int> cells)
    {
        cells.Clear();
        for (int cell = 0; cell < row.ColCount; cell++)
        {
            // A run of spaces is one separator.
            if ((separator != ' ' || !row[cell].Span.IsEmpty) && (keptCells is null || keptCells.Contains(cell)))
            {
                cells.Add(cell);
            }
        }
    }

    private CsvRow Copy() => new([.. Enumerable.Range(0, _cells.Count).Select(column => this[column].ToString())], Line);

    private bool MoveToCells()
    {
        while (Guard(static rows => rows._reader.MoveNext()))
        {
            SepReader.Row row = _reader.Current;
            Line++;
            if (row.Span.ContainsAny('\r', '\n'))
            {
                throw new CaptureException("A quotation mark opens a cell that does not end in this line.", Line);
            }

            if (!CsvPreamble.IsRemark(row.Span.TrimStart(' ')))
            {
                Choose(row, _preamble.Separator, _preamble.KeptCells, _cells);
                return true;
            }
        }

        return false;
    }

    private T Guard<T>(Func<CsvRows, T> read)
    {
        try
        {
            return read(this);
        }
        catch (NotSupportedException)
        {
            throw new CaptureException("A line, or a cell in quotation marks, has no end.", Line + 1);
        }
    }
}
