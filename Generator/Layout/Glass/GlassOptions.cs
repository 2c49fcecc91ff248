using System.Globalization;
using System.Text.RegularExpressions;
using ChipSdk.Generator.Reading.Chips;
using ChipSdk.Generator.Reading.Glass;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>Reads the lists in a <c>[Glass]</c>, and holds them against its table.</summary>
internal sealed class GlassOptions
{
    private static readonly Regex s_range = new(@"^([^0-9-]*)([0-9]{1,3})-\1?([0-9]{1,3})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly GlassTable _table;

    public GlassOptions(GlassDeclaration glass, GlassTable table)
    {
        _table = table;
        foreach ((string name, string list) in Pairs(nameof(glass.Digits), glass.Digits, "Volts=1-4, Amps=5-7"))
        {
            Rows.Add((CheckName(nameof(glass.Digits), name), [.. Expand(list).Select(ReadDigitNumber)]));
        }

        foreach ((string name, string list) in Pairs(nameof(glass.Bars), glass.Bars, "Level=B1-B10"))
        {
            Bars.Add((CheckName(nameof(glass.Bars), name), [.. Expand(list).Select(TakeForBar)]));
        }

        foreach ((string text, string meaning) in Pairs(nameof(glass.Rename), glass.Rename, "OHM=Ohms, COL=2COL"))
        {
            Rename(text, meaning);
        }

        foreach ((string letter, string segment) in Pairs(nameof(glass.Letters), glass.Letters, Lettering.Example))
        {
            AddLetter(letter.ToUpperInvariant(), segment);
        }
    }

    /// <summary>What the table's letters mean, in capitals, where that is not what ours do.</summary>
    public Dictionary<string, Segments> Letters { get; } = [];

    /// <summary>Each named row, with the table's numbers for its digits from the left.</summary>
    public List<(string Name, int[] Digits)> Rows { get; } = [];

    public List<(string Name, GlassCell[] Cells)> Bars { get; } = [];

    /// <summary>The cells that are symbols with a name of the user's.</summary>
    public Dictionary<GlassCell, string> Symbols { get; } = [];

    /// <summary>The cells that the user has made parts of digits.</summary>
    public Dictionary<GlassCell, CellSegments> Parts { get; } = [];

    /// <summary>All cells that the attribute gives a meaning.</summary>
    public HashSet<GlassCell> Taken { get; } = [];

    private static IEnumerable<(string Left, string Right)> Pairs(string argument, string? text, string example)
    {
        // A comma starts the next pair only where one follows, so that a list may have commas too.
        foreach (string item in text is null ? [] : Regex.Split(text.Trim().TrimEnd(',', ';'), "[,;](?=[^,;=]*=)"))
        {
            string[] sides = [.. item.Split('=').Select(side => side.Trim())];
            yield return sides is [{ Length: > 0 } left, { Length: > 0 } right]
                ? (left, right)
                : throw new GlassException(argument, $"{Spelling.Quote(item.Trim())} cannot be read. Write {argument} = \"{example}\".");
        }
    }

    private static string CheckName(string argument, string name) => Names.IsValid(name)
        ? name
        : throw new GlassException(argument, Names.NotAProperty(name));

    /// <summary>Spells out the ranges in a list, such as <c>4-1</c> or <c>B1-B10</c>.</summary>
    private static IEnumerable<string> Expand(string list)
    {
        foreach (string item in PinReader.Items(list).DefaultIfEmpty(list))
        {
            if (s_range.Match(item) is not { Success: true } range)
            {
                yield return item;
                continue;
            }

            int from = PinReader.Number(range.Groups[2].Value)!.Value;
            int to = PinReader.Number(range.Groups[3].Value)!.Value;
            int width = Math.Min(range.Groups[2].Length, range.Groups[3].Length);
            for (int step = 0; step <= Math.Abs(to - from); step++)
            {
                int number = to >= from ? from + step : from - step;
                yield return range.Groups[1].Value + number.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');
            }
        }
    }

    private static int ReadDigitNumber(string item) => PinReader.Number(item)
        ?? throw new GlassException(
            nameof(GlassDeclaration.Digits),
            $"{Spelling.Quote(item)} is not the number of a digit. Write a list such as \"Volts=1-4\" or \"Volts=4 3 2 1\".");

    private static string WithoutSpaces(string text) => text.Replace(" ", "");

    private GlassCell TakeForBar(string text)
    {
        GlassCell[] cells = Take(nameof(GlassDeclaration.Bars), text);
        return cells.Length == 1
            ? cells[0]
            : throw new GlassException(
                cells[1],
                $"{Spelling.Quote(cells[1].Text)} is in the table twice, so it is not clear which is in the bar. "
                    + "Give that one another name in the table.");
    }

    private void AddLetter(string letter, string segment)
    {
        const string Argument = nameof(GlassDeclaration.Letters);
        if (!Regex.IsMatch(letter, "^[A-Z]+[12]?$") || Letters.ContainsKey(letter))
        {
            throw new GlassException(
                Argument, $"{Spelling.Quote(letter)} is no letter, or is given twice. Write {Argument} = \"{Lettering.Example}\".");
        }

        Letters[letter] = SegmentNames.Parse(segment);
        if (Letters[letter] == Segments.None)
        {
            throw new GlassException(Argument, $"There is no segment {Spelling.Quote(segment)}. {Lettering.Ours}");
        }
    }

    private void Rename(string text, string meaning)
    {
        const string Argument = nameof(GlassDeclaration.Rename);
        foreach (GlassCell cell in Take(Argument, text))
        {
            if (char.IsDigit(meaning[0]) && CellSegments.Parse(meaning) is CellSegments segments)
            {
                Parts[cell] = segments;
            }
            else
            {
                Symbols[cell] = CheckName(Argument, meaning);
            }
        }
    }

    /// <summary>Finds the cells with a text: as it is written if there are any, and otherwise in any letter case and with any spaces.</summary>
    private GlassCell[] Take(string argument, string text)
    {
        text = CsvSplitter.WithAccentsJoined(text);
        GlassCell[] cells = [.. _table.Cells.Where(cell => cell.Text == text)];
        if (cells.Length == 0)
        {
            cells = [.. _table.Cells.Where(cell => WithoutSpaces(cell.Text).Equals(WithoutSpaces(text), StringComparison.OrdinalIgnoreCase))];
        }

        if (cells.Length == 0)
        {
            string fault = $"The table has no cell {Spelling.Quote(text)}.";
            IEnumerable<string> texts = _table.Cells.Select(cell => cell.Text);
            throw new GlassException(argument, NearestName.Suggest(fault, text, texts, "Write it as the table does."));
        }

        return cells.All(Taken.Add)
            ? cells
            : throw new GlassException(argument, $"{Spelling.Quote(text)} is named twice in this attribute. Name it once.");
    }
}
