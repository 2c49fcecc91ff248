using Spectre.Console;

namespace ChipSdk.Tool.Terminal;

/// <summary>Prints rows in columns. In a terminal the last column wraps; in a pipe each row stays one line, for grep.</summary>
internal static class TextTable
{
    private const int UnlimitedWidth = 10_000;
    private const int Gap = 2;
    private const int NarrowestLastColumn = 24;

    public static void Write(Host host, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(cell => Excerpt.Printable(cell.ReplaceLineEndings(" "))).ToArray())];
        var grid = new Grid();
        int leastWidth = NarrowestLastColumn;
        for (int column = 0; column < cells[0].Length - 1; column++)
        {
            int width = Math.Max(1, cells.Max(row => row[column].GetCellWidth()));
            grid.AddColumn(new GridColumn { Width = width, Padding = new Padding(0, 0, Gap, 0) });
            leastWidth += width + Gap;
        }

        grid.AddColumn();
        foreach (string[] row in cells)
        {
            grid.AddRow([.. row.Select(cell => new Text(cell))]);
        }

        foreach (string line in Render(grid, Math.Max(host.Columns ?? UnlimitedWidth, leastWidth)).TrimEnd().Split('\n'))
        {
            host.Out.WriteLine(line.TrimEnd());
        }
    }

    private static string Render(Grid grid, int width)
    {
        using var text = new StringWriter();
        var settings = new AnsiConsoleSettings { Out = new AnsiConsoleOutput(text), Ansi = AnsiSupport.No };
        settings.Enrichment.UseDefaultEnrichers = false;
        IAnsiConsole console = AnsiConsole.Create(settings);
        console.Profile.Width = width;
        console.Write(grid);
        return text.ToString();
    }
}
