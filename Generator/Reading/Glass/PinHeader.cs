using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>The rows above one block of a table. The one with the most pin numbers numbers the columns; the others may name them.</summary>
internal sealed class PinHeader
{
    private readonly List<CsvCell> _cells = [];
    private readonly HashSet<(string? Corner, bool IsPlain)> _styles = [];
    private int _plainNumbers;
    private bool _speaksOfPins;

    /// <summary>The cells of the row that has the numbers, by column.</summary>
    public IReadOnlyDictionary<int, CsvCell> Headings { get; private set; } = new Dictionary<int, CsvCell>();

    /// <summary>The columns that have a pin number, from the left.</summary>
    public IReadOnlyList<int> PinColumns { get; private set; } = [];

    /// <summary>The commons whose rows have followed.</summary>
    public HashSet<int?> Commons { get; } = [];

    /// <summary>Whether no more header rows can follow.</summary>
    public bool IsComplete => Commons.Count > 0;

    /// <summary>Whether a row is mostly pin numbers and names of commons, apart from its corner.</summary>
    public static bool IsPinRow(IReadOnlyList<CsvCell> row) =>
        row.Any(cell => cell.Pin is not null) && 2 * row.Count(cell => cell.Pin is not null || cell.Common is not null) >= row.Count;

    /// <summary>Whether a later row is no row of addresses: it starts as one of this header's does, or it alone speaks of pins.</summary>
    public bool IsFollowedByPins(IReadOnlyList<CsvCell> row) => _styles.Contains(StyleOf(row)) || (!_speaksOfPins && SpeaksOfPins(row));

    public void Add(IReadOnlyList<CsvCell> row)
    {
        _styles.Add(StyleOf(row));
        _speaksOfPins |= SpeaksOfPins(row);
        _cells.AddRange(row.Where(cell => cell.Common is not null || cell.Text.StartsWith("SEG", StringComparison.OrdinalIgnoreCase)));
        int[] columns = [.. row.Where(cell => cell.Pin is not null).Select(cell => cell.Column)];
        int plainNumbers = row.Count(cell => cell.Pin is not null && char.IsDigit(cell.Text[0]));
        if (columns.Length > PinColumns.Count || (columns.Length == PinColumns.Count && plainNumbers > _plainNumbers))
        {
            Headings = row.ToDictionary(cell => cell.Column);
            PinColumns = columns;
            _plainNumbers = plainNumbers;
        }
    }

    /// <summary>Returns a heading of the column such as <c>COM1</c> or <c>SEG3</c>, in any of the rows.</summary>
    public CsvCell? NameOf(int column) => _cells.Find(cell => cell.Column == column && (cell.Common >= 0 || cell.Pin is not null));

    private static bool SpeaksOfPins(IReadOnlyList<CsvCell> row) => Regex.IsMatch(row[0].Text.ToUpperInvariant(), "PIN|SEG");

    private static (string? Corner, bool IsPlain) StyleOf(IReadOnlyList<CsvCell> row) =>
        (row[0].Pin is null ? row[0].Text.ToUpperInvariant() : null, row.Any(cell => cell.Pin is not null && char.IsDigit(cell.Text[0])));
}
