using System.Globalization;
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
        if (Tidy(content) is { Length: > 0 } tidy)
        {
            cells.Add(new CsvCell(row, column, s_emphasis.Replace(tidy, "${text}").Trim(), span));
        }

        if (cells.Count > MostCells)
        {
            throw new TableException(default, "The file has more than 20,000 cells, which no glass has. Keep only the pin table in it.");
        }
    }

    private static List<CsvCell> Split(string text, char delimiter)
    {
        char[] ends = [delimiter, '\r', '\n'];
        var cells = new List<CsvCell>();
        int row = 0;
        int column = 0;
        for (int start = 0; start < text.Length;)
        {
            (string content, int end) = ReadQuoted(text, start, ends) ?? ReadPlain(text, start, ends);
            Add(cells, row, column, content, TextSpan.FromBounds(start, end));
            bool endsRow = end == text.Length || text[end] != delimiter;
            (row, column) = endsRow ? (row + 1, 0) : (row, column + 1);
            start = end + 1;
        }

        return cells;
    }

    private static (string Content, int End) ReadPlain(string text, int start, char[] ends)
    {
        int found = text.IndexOfAny(ends, start);
        int end = found < 0 ? text.Length : found;
        return (text.Substring(start, end - start), end);
    }

    /// <summary>Returns null unless quotes enclose the whole cell: a quote by itself is the sign for inches or seconds.</summary>
    private static (string Content, int End)? ReadQuoted(string text, int start, char[] ends)
    {
        int open = SkipSpaces(text, start);
        if (open == text.Length || text[open] != '"')
        {
            return null;
        }

        int close = text.IndexOf('"', open + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
        {
            close = text.IndexOf('"', close + 2);
        }

        int end = SkipSpaces(text, close + 1);
        bool isEnclosed = close >= 0 && (end == text.Length || ends.Contains(text[end]));
        return isEnclosed ? (text.Substring(open + 1, close - open - 1).Replace("\"\"", "\""), end) : null;
    }

    private static int SkipSpaces(string text, int from)
    {
        while (from < text.Length && text[from] is ' ' or '\uFEFF')
        {
            from++;
        }

        return from;
    }

    /// <summary>Trims a cell, and evens out what copying from a PDF leaves in it: odd spaces, invisible characters and full-width letters.</summary>
    private static string Tidy(string content)
    {
        const int FullWidthOffset = '！' - '!';
        var tidy = new StringBuilder();
        foreach (char letter in content)
        {
            if (char.IsWhiteSpace(letter))
            {
                tidy.Append(tidy.Length > 0 && tidy[tidy.Length - 1] != ' ' ? " " : "");
            }
            else if (char.GetUnicodeCategory(letter) is not (UnicodeCategory.Control or UnicodeCategory.Format))
            {
                tidy.Append(letter is >= '！' and <= '～' ? (char)(letter - FullWidthOffset) : letter);
            }
        }

        return tidy.ToString().TrimEnd();
    }
}
