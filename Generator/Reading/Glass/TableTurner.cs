namespace ChipSdk.Generator.Reading.Glass;

/// <summary>Turns a table so that its pins are across the top and its commons down the left, and there is one form to read.</summary>
internal static class TableTurner
{
    public static IEnumerable<CsvCell> Upright(List<CsvCell> cells) =>
        WithPinsAtTheTop(WithoutAddresses(WithCommonsAtTheLeft([.. WithPinsAcross(cells)])));

    /// <summary>Returns the rows from the top. Addresses stay only where nothing else numbers the pins.</summary>
    private static CsvCell[][] WithoutAddresses(IEnumerable<CsvCell> cells)
    {
        static bool AreAddresses(CsvCell[] row) => row[0].Text.ToUpperInvariant().Contains("ADDR") && row.All(cell => cell.Common is null);
        static int CountPins(CsvCell[] row) => row[0].Common >= 0 ? 0 : row.Count(cell => cell.Pin is not null);

        CsvCell[][] rows = [.. cells.OrderBy(cell => (cell.Row, cell.Column)).GroupBy(cell => cell.Row).Select(row => row.ToArray())];
        int mostPins = rows.Where(row => !AreAddresses(row)).Select(CountPins).DefaultIfEmpty().Max();
        return [.. rows.Where(row => !AreAddresses(row) || CountPins(row) > mostPins)];
    }

    private static IEnumerable<CsvCell> WithPinsAtTheTop(CsvCell[][] rows)
    {
        int firstCommon = Array.FindIndex(rows, row => row.Any(cell => cell.Common >= 0));
        bool arePinsBelow = firstCommon >= 0 && !rows.Take(firstCommon + 1).Any(PinHeader.IsPinRow);
        return rows.SelectMany(row => row).Select(cell => arePinsBelow ? cell with { Row = -cell.Row } : cell);
    }

    private static IEnumerable<CsvCell> WithCommonsAtTheLeft(List<CsvCell> cells)
    {
        int[] columnsOfNames =
        [
            .. cells.GroupBy(cell => cell.Column, cell => cell.Common)
                .Where(column => CountDifferent(column) > 1)
                .Select(column => column.Key),
        ];
        int leftmost = columnsOfNames.DefaultIfEmpty(int.MinValue).Min();
        bool areAtTheRight = columnsOfNames.Length > 0 && !cells.Any(cell => cell.Pin is not null && cell.Column > leftmost);
        return areAtTheRight ? cells.Select(cell => cell with { Column = -cell.Column }) : cells;
    }

    private static IEnumerable<CsvCell> WithPinsAcross(List<CsvCell> cells)
    {
        if (MostInARow(cells, cell => cell.Common) <= 1 && MostInAColumn(cells, cell => cell.Common) <= 1)
        {
            cells = WithCommonsNamed(cells);
        }

        int commonsAcross = MostInARow(cells, cell => cell.Common) - MostInAColumn(cells, cell => cell.Common);
        int pinsDown = MostInAColumn(cells, cell => cell.Pin) - MostInARow(cells, cell => cell.Pin);
        if (commonsAcross < 0 || (commonsAcross == 0 && pinsDown <= 0))
        {
            return cells;
        }

        // A title is left out, as it would become a column.
        int top = cells.First(cell => cell.Common is not null).Row;
        return cells.Where(cell => cell.Row >= top).Select(cell => cell with { Row = cell.Column, Column = cell.Row });
    }

    /// <summary>Reads a header of two rows, with COM in a merged cell above 1, 2, 3 and 4, as COM1 to COM4.</summary>
    private static List<CsvCell> WithCommonsNamed(List<CsvCell> cells)
    {
        if (cells.Find(cell => cell.Common == CsvCell.OnlyCommon) is not CsvCell word || cells.Find(cell => cell.Row > word.Row) is not CsvCell below)
        {
            return cells;
        }

        int[] starts = [.. cells.Where(cell => cell.Row == word.Row && cell.Common is not null).Select(cell => cell.Column)];
        CsvCell[] numbers = [.. cells.Where(cell => cell.Row == below.Row && cell.Pin is not null && cell.Column >= starts[0])];
        bool hasPinsBelow = cells.Count(cell => cell.Row > below.Row && cell.Column < starts[0] && cell.Pin is not null) > 1;
        if (numbers.Length < 2 || !hasPinsBelow)
        {
            return cells;
        }

        IEnumerable<CsvCell> names = numbers.Select(number => new CsvCell(number.Row, number.Column, "COM" + number.Text, number.Span));
        return [.. names, .. cells.Where(cell => cell.Row > below.Row)];
    }

    private static int MostInARow(List<CsvCell> cells, Func<CsvCell, int?> number) => MostDifferent(cells.GroupBy(cell => cell.Row, number));

    private static int MostInAColumn(List<CsvCell> cells, Func<CsvCell, int?> number) => MostDifferent(cells.GroupBy(cell => cell.Column, number));

    private static int MostDifferent(IEnumerable<IEnumerable<int?>> lines) => lines.Select(CountDifferent).DefaultIfEmpty().Max();

    private static int CountDifferent(IEnumerable<int?> numbers) => numbers.Where(number => number >= 0).Distinct().Count();
}
