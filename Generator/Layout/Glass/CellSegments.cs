using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>
/// What a cell would mean as part of a row of digits. Only the rest of its table can tell <c>B1</c> the segment from <c>B1</c> the symbol.
/// </summary>
/// <param name="Digit">The table's number for the digit; null for a mark that has none.</param>
/// <param name="Segments">The segments, or the mark.</param>
/// <param name="LettersFirst">Whether it is written as <c>A1</c>, and not as <c>1A</c>.</param>
internal sealed record CellSegments(int? Digit, Segments Segments, bool LettersFirst)
{
    private static readonly Regex s_digitFirst = new(@"^([0-9]{1,3})([A-Z:].*)$");
    private static readonly Regex s_lettersFirst = new(@"^([A-Z:]+)([0-9]{1,3})$");

    public bool IsMark => (Segments & SegmentNames.Marks) != 0;

    /// <summary>
    /// Reads a cell such as <c>1A</c>, <c>DP2</c>, <c>5-G1</c>, <c>1BC</c> or <c>1B/1C</c>. Returns null for one that can only be a symbol.
    /// </summary>
    public static CellSegments? Parse(string text, IReadOnlyDictionary<string, Segments>? lettering = null)
    {
        string[] words = text.ToUpperInvariant().Replace(".", "").Split(['/', ',', '+', '&', '-', '_', ' '], StringSplitOptions.RemoveEmptyEntries);
        bool hasNumberApart = words.Any(word => PinReader.Number(word) is not null);
        var digits = new HashSet<int>();
        var parts = new List<Segments>();
        foreach (string word in words)
        {
            (string number, string letters) = Split(word, hasNumberApart);
            if (PinReader.Number(number) is int digit)
            {
                digits.Add(digit);
            }

            if (letters.Length > 0)
            {
                parts.Add(SegmentsOf(letters, lettering));
            }
        }

        Segments segments = parts.Union();
        bool isMark = (segments & SegmentNames.Marks) != 0;
        bool isOneMark = parts.Count == 1 || (segments == SegmentNames.SharedDot && digits.Count == 1);
        bool isLetterAlone = words is [{ Length: 1 } and not ":"];
        bool isWhole = isMark ? isOneMark && !isLetterAlone : digits.Count == 1;
        if (segments == Segments.None || parts.Contains(Segments.None) || digits.Count > 1 || !isWhole)
        {
            return null;
        }

        return new CellSegments(digits.Count == 0 ? null : digits.Single(), segments, LettersFirst: !char.IsDigit(words[0][0]));
    }

    private static (string Number, string Letters) Split(string word, bool hasNumberApart)
    {
        if (PinReader.Number(word) is not null)
        {
            return (word, "");
        }

        if (s_digitFirst.Match(word) is { Success: true } digitFirst)
        {
            return (digitFirst.Groups[1].Value, digitFirst.Groups[2].Value);
        }

        // In G1-5, the 1 belongs to the segment.
        return !hasNumberApart && s_lettersFirst.Match(word) is { Success: true } lettersFirst
            ? (lettersFirst.Groups[2].Value, lettersFirst.Groups[1].Value)
            : ("", word);
    }

    private static Segments SegmentsOf(string word, IReadOnlyDictionary<string, Segments>? lettering)
    {
        Segments Of(string letters) => lettering is not null && lettering.TryGetValue(letters, out Segments own) ? own : letters switch
        {
            "P" => Segments.Point,
            "COL" or ":" => Segments.Colon,
            "NEG" => Segments.Minus,
            _ => SegmentNames.Parse(letters),
        };

        MatchCollection letters = Regex.Matches(word, ".[12]?");
        if (lettering is null || letters.Count == 1 || lettering.ContainsKey(word) || (Of(word) & SegmentNames.Marks) != 0)
        {
            return Of(word);
        }

        // Segments that share an electrode, as in 1BC.
        Segments[] each = [.. letters.Cast<Match>().Select(letter => Of(letter.Value))];
        bool areSegments = each.All(segment => segment != Segments.None && (segment & SegmentNames.Marks) == 0);
        return areSegments && each.Distinct().Count() == each.Length ? each.Union() : Segments.None;
    }
}
