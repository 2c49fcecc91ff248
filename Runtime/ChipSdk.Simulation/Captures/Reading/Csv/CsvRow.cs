namespace ChipSdk.Simulation.Captures;

/// <summary>The cells of one line of a CSV file, and that line's number.</summary>
internal sealed record CsvRow(string[] Cells, long Line)
{
    /// <summary>A cell; an empty one if the row lacks it.</summary>
    public string this[int column] => Cells.ElementAtOrDefault(column) ?? "";
}
