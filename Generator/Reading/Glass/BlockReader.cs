namespace ChipSdk.Generator.Reading.Glass;

/// <summary>One pin of a glass.</summary>
internal sealed record GlassPin(CsvCell Heading, CsvCell? Name)
{
    /// <summary>Its cell for each common that its block has a row for; null where that cell is empty.</summary>
    public Dictionary<int, CsvCell?> Cells { get; } = [];
}

/// <summary>Finds the pins in a table that has them across the top, in any number of blocks, below or beside each other.</summary>
internal sealed class BlockReader
{
    private PinHeader _header = new();

    /// <summary>The header to go back to, while the numbers after its block may be addresses and not more pins.</summary>
    private PinHeader? _earlier;

    public SortedDictionary<int, GlassPin> Pins { get; } = [];

    /// <summary>The cell that first names each common.</summary>
    public SortedDictionary<int, CsvCell> Commons { get; } = [];

    public void Read(IEnumerable<CsvCell> cells)
    {
        foreach (IGrouping<int, CsvCell> row in cells.GroupBy(cell => cell.Row).OrderBy(row => row.Key))
        {
            ReadRow([.. row.OrderBy(cell => cell.Column)]);
        }

        // Fewer could be a page number or a date.
        CsvCell[] last = [.. _header.PinColumns.Select(column => _header.Headings[column])];
        if (!_header.IsComplete && _earlier is null && last.Length > 3 && last.Select(cell => cell.Pin).Distinct().Count() == last.Length)
        {
            const string Message = "These numbers have no cells for any common. See that each common has its name, and that "
                + "the file is not cut short. If the other numbers are addresses, head them \"Address\".";
            throw new TableException(last[0].Span, Message);
        }
    }

    /// <summary>Whether a cell ends in a number that is no pin's, as the mistyped name of a common does.</summary>
    private static bool HasNumber(CsvCell cell) => cell.Pin is null && char.IsDigit(cell.Text[cell.Text.Length - 1]);

    private void ReadRow(CsvCell[] row)
    {
        CsvCell[] margin = [.. row.Where(cell => _header.PinColumns.Count > 0 && cell.Column < _header.PinColumns[0])];
        CsvCell? label = margin.LastOrDefault(cell => cell.Common is not null);
        bool isPinRow = PinHeader.IsPinRow(row);

        // COM with no number is also what some tables have in the corner of their header.
        bool isCorner = label?.Common == CsvCell.OnlyCommon && isPinRow;
        if (label is not null && !isCorner && _earlier is not null)
        {
            // A new block starts the commons again.
            _header = _earlier.Commons.Contains(label.Common) ? _header : _earlier;
            _earlier = null;
            ReadRow(row);
        }
        else if (label is not null && !isCorner)
        {
            _header.Commons.Add(label.Common);
            ReadCommon(label, row);
        }
        else if (isPinRow && !(_header.IsComplete && margin.Any(HasNumber)))
        {
            if ((_header.IsComplete ? _header : _earlier) is PinHeader block && (_header.IsComplete || block.IsFollowedByPins(row)))
            {
                _earlier = block.IsFollowedByPins(row) ? null : block;
                _header = new PinHeader();
            }

            _header.Add(row);
        }
        else if (LooksLikeACommon(margin, row))
        {
            string name = margin.Length == 0 ? "This line of cells has no name" : $"{Spelling.Quote(row[0].Text)} is not the name of a common";
            throw new TableException(row[0].Span, $"{name}. Call the commons COM1, COM2 and so on.");
        }
        else if (!_header.IsComplete)
        {
            _header.Add(row);
        }
    }

    /// <summary>Tells a common whose name is mistyped or missing from a title or a note, which are passed over.</summary>
    private bool LooksLikeACommon(CsvCell[] margin, CsvCell[] row)
    {
        int underPins = row.Count(cell => _header.Headings.TryGetValue(cell.Column, out CsvCell heading) && heading.Pin is not null);
        bool isWide = underPins >= Math.Max(2, _header.PinColumns.Count / 4);
        return isWide && (margin.Length == 0 ? _header.IsComplete : margin.Any(HasNumber));
    }

    private void ReadCommon(CsvCell label, CsvCell[] row)
    {
        Dictionary<int, CsvCell> cells = row.ToDictionary(cell => cell.Column);
        foreach (int column in _header.PinColumns.Union(cells.Keys).Where(column => column > label.Column).OrderBy(column => column).ToArray())
        {
            cells.TryGetValue(column, out CsvCell? cell);
            _header.Headings.TryGetValue(column, out CsvCell? heading);
            if (heading?.Pin is not null)
            {
                Add(heading, label, cell);
            }
            else if (cell!.Common is not null && heading?.Common is null or CsvCell.OnlyCommon)
            {
                // A second block starts here, beside the first.
                label = cell;
            }
            else
            {
                CheckStrayCell(cell, heading);
            }
        }
    }

    /// <summary>Passes over a column of notes at the right, and nothing that might be a pin.</summary>
    private void CheckStrayCell(CsvCell cell, CsvCell? heading)
    {
        bool isNote = heading is not null && !heading.Text.Any(char.IsDigit) && cell.Column > _header.PinColumns[_header.PinColumns.Count - 1];
        if (isNote || cell.Common is not null || GlassTableReader.IsNothing(cell) || GlassTableReader.IsDash(cell.Text))
        {
            return;
        }

        throw heading is null
            ? new TableException(
                cell.Span,
                $"{Spelling.Quote(cell.Text)} has no pin number. Add one, or, if a cell before it holds the delimiter, put that cell in quotes.")
            : new TableException(
                heading.Span,
                $"{Spelling.Quote(heading.Text)} is not the number of a pin, and {Spelling.Quote(cell.Text)} is on it. Write the number.");
    }

    private void Add(CsvCell heading, CsvCell label, CsvCell? cell)
    {
        int common = label.Common!.Value;
        if (!Pins.TryGetValue(heading.Pin!.Value, out GlassPin pin))
        {
            pin = Pins[heading.Pin.Value] = new GlassPin(heading, _header.NameOf(heading.Column));
        }

        if (pin.Cells.ContainsKey(common))
        {
            throw pin.Heading == heading
                ? new TableException(label.Span, $"{label.Text} is in the table twice. Give each common a name of its own.")
                : new TableException(heading.Span, $"Pin {heading.Pin} is in the table twice. Give each pin a number of its own.");
        }

        pin.Cells[common] = cell;
        if (!Commons.ContainsKey(common))
        {
            Commons[common] = label;
        }
    }
}
