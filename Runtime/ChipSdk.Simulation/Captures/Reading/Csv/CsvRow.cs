namespace ChipSdk.Simulation.Captures;

internal sealed record CsvRow(string[] Cells, long Line)
{
    /// <summary>A cell; an empty one if the row lacks it.</summary>
    public string this[int column] => Cells.ElementAtOrDefault(column) ?? "";
}
