using ChipSdk.Generator.Checking.Panels;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>A row of a glass's digits, with the table's numbers for them from the left.</summary>
internal sealed record GlassRow(string Name, int[] Digits)
{
    public List<(GlassCell Cell, int Position, Segments Segments)> Electrodes { get; } = [];
}

/// <summary>Sorts a glass's digits into rows, and gives each point, colon and sign its place.</summary>
internal static class GlassRows
{
    private const string DefaultRow = "Digits";

    /// <summary>A colon with no number stands in the middle of a row of up to so many digits. In a longer one, its place is unknown.</summary>
    private const int LongestRowWithOneColon = 5;

    public static List<GlassRow> Of(List<DigitPart> parts, GlassOptions options)
    {
        ILookup<int, DigitPart> digits = parts.Where(part => !part.Meaning.IsMark).ToLookup(part => part.Meaning.Digit!.Value);
        List<GlassRow> rows = Split([.. digits.Select(digit => digit.Key).OrderBy(number => number)], options);
        foreach (GlassRow row in rows)
        {
            for (int position = 0; position < row.Digits.Length; position++)
            {
                DigitPart[] digit = [.. digits[row.Digits[position]]];
                CheckDigit(digit, isFirst: position == 0);
                row.Electrodes.AddRange(digit.Select(part => (part.Cell, position, part.Meaning.Segments)));
            }
        }

        CheckColonNumbers(parts, rows);
        foreach (DigitPart mark in parts.Where(part => part.Meaning.IsMark))
        {
            PlaceMark(mark, rows);
        }

        CheckPointNumbers(parts, rows);
        return rows;
    }

    private static List<GlassRow> Split(int[] numbers, GlassOptions options)
    {
        List<int> left = [.. numbers];
        foreach (int number in options.Rows.SelectMany(row => row.Digits))
        {
            if (!left.Remove(number))
            {
                string known = numbers.Length == 0 ? "It has no digits." : $"Its digits are {string.Join(", ", numbers)}.";
                string message = numbers.Contains(number)
                    ? $"Digit {number} is listed twice. List it once."
                    : $"The table has no digit {number}. {known}";
                throw new GlassException(nameof(GlassDeclaration.Digits), message);
            }
        }

        List<GlassRow> rows = [.. options.Rows.Select(row => new GlassRow(row.Name, row.Digits))];
        rows.AddRange(left.Count == 0 ? [] : [new GlassRow(DefaultRow, [.. left])]);
        if (rows.GroupBy(row => row.Name).FirstOrDefault(same => same.Count() > 1)?.Key is string twice)
        {
            string message = twice == DefaultRow && left.Count > 0
                ? $"Digit {left[0]} is in no row, and the row that would take it is already called {DefaultRow}. List it in a row."
                : $"Two rows are called {twice}. Give each a name of its own.";
            throw new GlassException(nameof(GlassDeclaration.Digits), message);
        }

        return rows;
    }

    private static void CheckDigit(DigitPart[] digit, bool isFirst)
    {
        Segments[] electrodes = [.. digit.Select(part => part.Meaning.Segments)];
        if (DigitsAreComplete.FlawOf(electrodes, isFirst, out int culprit) is string flaw)
        {
            // A slip such as 2C for 2G leaves one segment out and doubles another.
            GlassCell? doubled = digit.GroupBy(part => part.Meaning.Segments).FirstOrDefault(same => same.Count() > 1)?.First().Cell;
            GlassCell cell = doubled ?? digit[culprit].Cell;
            string fix = doubled is null
                ? $"Look for a mistyped cell, or, if {Spelling.Quote(cell.Text)} is a symbol, give it a name with Rename."
                : $"It has {Spelling.Quote(cell.Text)} twice, so one of those may be mistyped.";
            throw new GlassException(cell, $"Digit {digit[0].Meaning.Digit} {flaw}. {fix}");
        }
    }

    /// <summary>On a clock's glass, COL1 and COL2 tend to count the colons, where P1 and P2 name digits.</summary>
    private static void CheckColonNumbers(List<DigitPart> parts, List<GlassRow> rows)
    {
        DigitPart[] colons = [.. parts.Where(part => part.Meaning is { Segments: Segments.Colon, LettersFirst: true, Digit: not null })];
        int[] numbers = [.. colons.Select(colon => colon.Meaning.Digit!.Value).Distinct().OrderBy(number => number)];
        bool mayCount = numbers.SequenceEqual(Enumerable.Range(1, numbers.Length))
            && rows.Sum(row => row.Digits.Length) >= (2 * numbers.Length) + 2;

        // One that was renamed to another digit shows that they do.
        bool doCount = parts.Exists(part =>
            CellSegments.Parse(part.Cell.Text) is { Segments: Segments.Colon, Digit: int written } && written != part.Meaning.Digit);
        if (numbers.Length > 0 && (mayCount || doCount))
        {
            GlassCell cell = colons.First(colon => colon.Meaning.Digit == numbers[0]).Cell;
            string message = $"{Spelling.Quote(cell.Text)} could count the colons, or be the colon to the right of digit {numbers[0]}. "
                + $"Say which digit each colon follows, as in Rename = \"{cell.Text}={2 * numbers[0]}COL\".";
            throw new GlassException(cell, message);
        }
    }

    /// <summary>A point is wired to a digit beside it, so P1 on the pin of a digit further off may be the first of the points.</summary>
    private static void CheckPointNumbers(List<DigitPart> parts, List<GlassRow> rows)
    {
        // The digits that a point would follow if it were left or right of one whose pin it is on.
        int[] PlacesFor(DigitPart point) =>
        [
            .. from part in parts
               where part.Cell.Pin == point.Cell.Pin && !part.Meaning.IsMark
               let row = rows.First(row => row.Digits.Contains(part.Meaning.Digit!.Value))
               from digit in row.Digits.Take(Array.IndexOf(row.Digits, part.Meaning.Digit!.Value) + 1).Reverse().Take(2)
               select digit,
        ];

        DigitPart[] points = [.. parts.Where(part => part.Meaning.Segments.HasFlag(Segments.Point) && part.Meaning.Digit is not null)];
        DigitPart[] farOff =
            [.. points.Where(point => point.Meaning.LettersFirst && !PlacesFor(point).Contains(point.Meaning.Digit!.Value))];
        foreach (DigitPart point in farOff)
        {
            // There is no doubt if those places have points of their own.
            int[] places = PlacesFor(point);
            if (places.Except(points.Except(farOff).Select(other => other.Meaning.Digit!.Value)).ToArray() is [int free, ..])
            {
                string message = $"{Spelling.Quote(point.Cell.Text)} is on a pin of digit {places[0]}, so it may not be the point of digit "
                    + $"{point.Meaning.Digit}. Say which digit it follows, as in Rename = \"{point.Cell.Text}={free}DP\".";
                throw new GlassException(point.Cell, message);
            }
        }
    }

    private static void PlaceMark(DigitPart part, List<GlassRow> rows)
    {
        (GlassCell cell, (int? digit, Segments mark, _)) = part;
        if (digit is int number)
        {
            GlassRow row = rows.Find(candidate => candidate.Digits.Contains(number))
                ?? throw new GlassException(
                    cell,
                    $"{Spelling.Quote(cell.Text)} belongs to digit {number}, which the table lacks. "
                        + "Correct it, or, if it is a symbol, give it a name with Rename.");
            row.Electrodes.Add((cell, mark == Segments.Minus ? 0 : Array.IndexOf(row.Digits, number), mark));
            return;
        }

        // A row of one digit beside a longer one shows a unit or a channel.
        GlassRow[] owners = rows.Count == 1 ? [rows[0]] : [.. rows.Where(row => row.Digits.Length > 1)];
        int? position = (mark, owners) switch
        {
            (Segments.Minus, [_]) or (Segments.Point, [{ Digits.Length: 1 }]) => 0,
            (Segments.Colon, [{ Digits.Length: > 1 and <= LongestRowWithOneColon and int count }]) => (count / 2) - 1,
            _ => null,
        };
        if (position is not null)
        {
            owners[0].Electrodes.Add((cell, position.Value, mark));
        }
        else if (mark != Segments.Colon)
        {
            string example = $"{cell.Text}={rows[0].Digits[0]}{mark.Spell().ToUpperInvariant()}";
            throw new GlassException(
                cell, $"It is not clear which digit {Spelling.Quote(cell.Text)} belongs to. Say so, as in Rename = \"{example}\".");
        }
    }
}
