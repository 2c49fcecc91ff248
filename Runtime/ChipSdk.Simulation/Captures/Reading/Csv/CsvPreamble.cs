using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>What stands above the first row of samples, or of decoded bytes: comments, titles, an instrument's settings and the header.</summary>
internal sealed partial class CsvPreamble
{
    private const int MaxLines = 1000;

    public CsvPreamble(TextReader head)
    {
        string above = "";
        string last = "";
        for (; Lines < MaxLines && head.ReadLine()?.TrimStart(' ') is string line && !line.Contains('\0'); Lines++)
        {
            Separator = SeparatorOf(line);
            KeptCells ??= CellsBesideSettings(CsvRows.Split(line, Separator));
            ReadFacts(line);
            if (IsRemark(line) || (KeptCells is null && Setting().IsMatch(line)))
            {
                continue;
            }

            string[] cells = Split(line);
            Table = TableForm.Of(cells);
            Header = Table is null ? new CsvHeader(Channels.Length > 0 ? [] : Split(above), Split(last)) : new CsvHeader([], cells);
            if (Table is not null || HoldsSamples(cells))
            {
                Columns = CountColumns(cells);
                Lines += Table is null ? 0 : 1;
                return;
            }

            (above, last) = (last, line);
        }

        bool endsWithHeader = CsvRows.Split(last, SeparatorOf(last)) is [string first, _, ..] && CsvClock.IsTimeLabel(first);
        bool lacksRows = (endsWithHeader || Channels.Length > 0) && head.Peek() < 0;
        throw lacksRows ? CaptureException.NoRows() : CaptureException.UnknownFormat();
    }

    /// <summary>How many lines it takes up.</summary>
    public int Lines { get; }

    public int Columns { get; }

    public char Separator { get; }

    /// <summary>Which cells of each row hold samples, where settings stand beside them; otherwise null.</summary>
    public int[]? KeptCells { get; }

    public CsvHeader Header { get; }

    /// <summary>How to read the rows if they are decoded bytes; null if they are samples.</summary>
    public TableForm? Table { get; }

    /// <summary>The channels that a comment names; empty if none does.</summary>
    public string[] Channels { get; private set; } = [];

    /// <summary>What a comment gives as the sample rate; null if none does.</summary>
    public string? RateText { get; private set; }

    public bool IsFromSigrok { get; private set; }

    /// <summary>Whether a line is a comment, one of sigrok's status lines, or a row of empty cells.</summary>
    public static bool IsRemark(ReadOnlySpan<char> line) => line is not [>= '0' and <= '9', ..] && Remark().IsMatch(line);

    // Older Tektronix and Siglent oscilloscopes list their settings in three columns at the left. Tektronix repeats them, and the time, for each channel.
    private static int[]? CellsBesideSettings(string[] cells)
    {
        const int Settings = 3;
        const int BlockWidth = 6;
        if (cells is not ["Record Length", _, "" or "Points", { Length: > 0 }, _, ..])
        {
            return null;
        }

        IEnumerable<int> right = Enumerable.Range(Settings, cells.Length - Settings);
        bool isInBlocks = cells.ElementAtOrDefault(BlockWidth) == cells[0];
        return [.. right.Where(cell => !isInBlocks || cell == Settings || cell % BlockWidth == Settings + 1)];
    }

    // Commas come late, since they may be decimal ones.
    private static char SeparatorOf(string line) => "\t;|,".FirstOrDefault(line.Contains, ' ');

    private string[] Split(string line) => CsvRows.Split(line, Separator, KeptCells);

    private int CountColumns(string[] firstRow)
    {
        int columns = CsvHeader.Width(firstRow);
        int labels = CsvHeader.Width(Header.Labels);
        return labels > firstRow.Length || (labels > 1 && labels < columns)
            ? throw new CaptureException($"The row has {columns} cells, but the header above it has {labels}.", Lines + 1)
            : Math.Max(columns, labels);
    }

    private void ReadFacts(string line)
    {
        IsFromSigrok |= line.Contains("libsigrok ", StringComparison.Ordinal);
        if (ChannelList().Match(line) is { Success: true } channels)
        {
            Channels = channels.Groups[1].Value.Split(
                [',', ';', '\t', '"'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        }

        if (RateLine().Match(line) is { Success: true } rate)
        {
            RateText = rate.Groups[1].Value;
        }
    }

    private bool HoldsSamples(string[] cells)
    {
        // A header of channel numbers, such as 0,1,2, looks like samples but for the comment above it.
        if ((cells.Length > 2 && cells.SequenceEqual(Channels)) || CsvHeader.IsRowOfUnits(cells, Header.Labels))
        {
            return false;
        }

        string[] filled = Array.FindAll(cells, cell => cell.Length > 0);
        int levels = filled.Count(cell => CsvValues.ParseLevel(cell) is not null);
        int values = filled.Count(
            cell => CsvValues.ParseLevel(cell) is not null || CsvValues.ParseReading(cell) is not null || CsvClock.IsTime(cell));
        if (values == filled.Length)
        {
            return values >= 2 || levels == cells.Length || (values == 1 && Header.HoldsVolts(0));
        }

        // Under a whole header, a cell that is neither level nor time is a note or is damaged, and makes no second header.
        string[] labels = Header.Labels;
        bool followsHeader = labels.Length == cells.Length && labels.All(label => label.Length > 0);
        return followsHeader && (levels >= 2 || (values >= 2 && CsvClock.IsTimeLabel(labels[0])));
    }

    // A spreadsheet's error, such as #N/A or #REF!, is a damaged cell and no comment.
    [GeneratedRegex("""^([\s,;"]*$|"?(;(?![01];|;;[-+ 0-9])|#(?!N/A|[A-Z/0]+[!?])|%|//|```|META |FRAME-))""")]
    private static partial Regex Remark();

    [GeneratedRegex(
        """^"?((horizontal|vertical|probe|record|memory|zero|firmware|software|serial|waveform|point) [a-z]+|sampl(e|ing) ?(rate|interval|count)|trigger (point|level|time)|model( number)?|gating|y ?zero)"?[,;\t:]""",
        RegexOptions.IgnoreCase)]
    private static partial Regex Setting();

    [GeneratedRegex(@"Channels \([0-9]+/[0-9]+\):(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelList();

    [GeneratedRegex("""sampl(?:e|ing) ?rate"? ?[:=,;\t](.*?(?:Hz|$))""", RegexOptions.IgnoreCase)]
    private static partial Regex RateLine();
}
