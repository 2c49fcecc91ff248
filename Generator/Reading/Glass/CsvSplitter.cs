using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>Splits a table's text into cells, at whichever delimiter it was saved with.</summary>
internal static class CsvSplitter
{
    private const string Delimiters = ",;\t|│";
    private const int MostCells = 20_000;

    private static readonly Regex s_emphasis = new(@"^(\*{1,3}|_{1,3}|`)(?<text>[^*_`].*?)\1$");

    /// <summary>Takes the delimiter that gives the most cells in rows that name a common, so that a title has no say.</summary>
    public static List<CsvCell> Split(string text)
    {
        List<CsvCell> best = [];
        int bestScore = 0;
        bool isDelimited = false;
        foreach (char delimiter in Delimiters.Where(delimiter => text.IndexOf(delimiter) >= 0))
        {
            List<CsvCell> cells = Split(text, delimiter);
            int score = cells.GroupBy(cell => cell.Row).Where(row => row.Any(cell => cell.Common is not null)).Sum(row => row.Count());
            isDelimited |= cells.Count(cell => cell.Pin is not null) > (score > 0 ? 0 : 2);
            if (score > bestScore)
            {
                (best, bestScore) = (cells, score);
            }
        }

        return isDelimited ? best : SpaceSplitter.Split(text);
    }

    /// <summary>Adds a cell unless it is empty.</summary>
    public static void Add(List<CsvCell> cells, int row, int column, string content, TextSpan span)
    {
        if (s_emphasis.Replace(Tidy(content), "${text}").Trim() is { Length: > 0 } text)
        {
            cells.Add(new CsvCell(row, column, WithAccentsJoined(text), span));
        }

        if (cells.Count > MostCells)
        {
            throw new TableException(default, "The file has more than 20,000 cells, which no glass has. Keep only the pin table in it.");
        }
    }

    /// <summary>Does what Normalize does only where ICU is loaded, so that a name is the same in every build and in the tool.</summary>
    public static string WithAccentsJoined(string text)
    {
        var joined = new StringBuilder();
        foreach (char letter in text)
        {
            if (joined.Length > 0 && Accents.Compose(joined[joined.Length - 1], letter) is int both)
            {
                joined[joined.Length - 1] = (char)both;
            }
            else
            {
                joined.Append(letter);
            }
        }

        return joined.ToString();
    }

    private static List<CsvCell> Split(string text, char delimiter)
    {
        // Quotes count only where they enclose the whole cell: a quote by itself is the sign for inches or seconds.
        const string Quoted = """[ \uFEFF]*"(?<quoted>(?>(?:[^"]+|"")*))"[ \uFEFF]*""";
        string ends = $@"{delimiter}\r\n";
        var pattern = new Regex($@"(?<cell>{Quoted}|[^{ends}]*)(?<end>[{ends}]|\z)");
        var cells = new List<CsvCell>();
        int row = 0;
        int column = 0;
        for (Match match = pattern.Match(text); match.Success; match = match.NextMatch())
        {
            Group cell = match.Groups["cell"];
            string content = match.Groups["quoted"] is { Success: true } quoted ? quoted.Value.Replace("\"\"", "\"") : cell.Value;
            Add(cells, row, column, content, new TextSpan(cell.Index, cell.Length));
            (row, column) = match.Groups["end"].Value.Contains(delimiter) ? (row, column + 1) : (row + 1, 0);
        }

        return cells;
    }

    /// <summary>Evens out what copying from a PDF leaves in a cell: invisible characters, odd spaces and full-width letters.</summary>
    private static string Tidy(string content)
    {
        const int FullWidthOffset = '！' - '!';
        string visible = Regex.Replace(content, @"[\p{Cc}\p{Cf}-[\s]]", "");
        string spaced = Regex.Replace(visible, @"\s+", " ").Trim();
        return string.Concat(spaced.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - FullWidthOffset) : letter));
    }
}
