using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>Splits a table that is lined up with spaces, as in a C comment. A word belongs to the heading that it stands under.</summary>
internal static class SpaceSplitter
{
    /// <summary>The columns to a heading: its own is the last, after those of the numbers that stand left of it.</summary>
    private const int Stride = 100;

    /// <summary>The mark that starts a comment's line is no word.</summary>
    private static readonly Regex s_word = new(@"(?<!\S)(?<!^\s*(?=[/*#;]+\s))(COM [0-9]+\b|\S+)", RegexOptions.IgnoreCase);

    public static List<CsvCell> Split(string text)
    {
        // A word's column is its place in the line until it has a heading.
        var words = new List<CsvCell>();
        foreach (TextLine line in SourceText.From(text).Lines)
        {
            foreach (Match word in s_word.Matches(line.ToString()))
            {
                CsvSplitter.Add(words, line.LineNumber, word.Index, word.Value, new TextSpan(line.Start + word.Index, word.Length));
            }
        }

        CsvCell[][] lines = [.. words.GroupBy(word => word.Row).Select(line => line.ToArray())];
        bool arePinsDown = lines.Any(line => NamesCommons(line) && line.All(word => word.Pin is null));
        bool IsHeader(CsvCell[] line) => NamesCommons(line) || (!arePinsDown && !(line[0].Common >= 0) && PinHeader.IsPinRow(line));

        var cells = new List<CsvCell>();
        CsvCell[] header = Array.Find(lines, IsHeader) ?? [];
        foreach (CsvCell[] line in lines.Where(line => header.Length > 0 && (IsHeader(line) || !IsRemark(line))))
        {
            header = IsHeader(line) ? line : header;
            AddLine(Join(line, header), header, cells);
        }

        return cells;
    }

    private static bool NamesCommons(CsvCell[] line) => line.Select(word => word.Common).OfType<int>().Distinct().Count() > 1;

    /// <summary>A title or a note, a ruled line, or a datasheet's line of data bits.</summary>
    private static bool IsRemark(CsvCell[] line) => line[0] is { Pin: null, Common: null }
        && (line.Skip(1).Zip(line, Follows).All(follows => follows)
            || !line.Any(word => word.Text.Any(char.IsLetterOrDigit))
            || line.Any(word => word.Text == "D0"));

    private static bool Follows(CsvCell word, CsvCell previous) => word.Span.Start == previous.Span.End + 1;

    private static int HeadingsOver(CsvCell cell, CsvCell[] header) =>
        header.Count(heading => heading.Column < cell.Column + cell.Span.Length && cell.Column < heading.Column + heading.Span.Length);

    /// <summary>Makes one cell of words such as LOW BAT, but not of 1B 1C.</summary>
    private static List<CsvCell> Join(CsvCell[] line, CsvCell[] header)
    {
        List<CsvCell> cells = [line[0]];
        foreach (CsvCell word in line.Skip(1))
        {
            CsvCell last = cells[cells.Count - 1];
            var both = new CsvCell(word.Row, last.Column, $"{last.Text} {word.Text}", TextSpan.FromBounds(last.Span.Start, word.Span.End));
            bool areApart = last is not { Pin: null, Common: null } || (last.Text.Any(char.IsDigit) && word.Text.Any(char.IsDigit));
            if (Follows(word, last) && !areApart && HeadingsOver(both, header) <= 1)
            {
                cells[cells.Count - 1] = both;
            }
            else
            {
                cells.Add(word);
            }
        }

        return cells;
    }

    private static void AddLine(List<CsvCell> line, CsvCell[] header, List<CsvCell> cells)
    {
        int previous = -1;
        foreach (CsvCell cell in line)
        {
            int before = header.Count(heading => heading.Column + heading.Span.Length <= cell.Column);
            int over = HeadingsOver(cell, header);
            int column = over > 0 ? (Stride * before) + Stride - 1 : Math.Max(Stride * before, previous + 1);

            // Only the margin and addresses do without a heading.
            if (over > 1 || column <= previous || (over == 0 && before > 0 && cell.Pin is null))
            {
                string fault = $"It is not clear which column {Spelling.Quote(cell.Text)} is in.";
                throw new TableException(cell.Span, $"{fault} Line it up under its heading, or put commas between the cells.");
            }

            cells.Add(cell with { Column = column });
            previous = column;
        }
    }
}
