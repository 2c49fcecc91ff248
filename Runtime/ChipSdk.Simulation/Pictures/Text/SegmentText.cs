using System.Text;

namespace ChipSdk.Simulation;

/// <summary>Reads lit segments as a person would.</summary>
internal static class SegmentText
{
    // Where characters share a shape, the first wins: digits, then the letters in the case that the shape really has.
    private static readonly Dictionary<SegmentFont, Dictionary<Segments, char>> s_readings = new()
    {
        [SegmentFont.Seven] = Readings(SegmentFont.Seven, "0123456789bdrtyqucI"),
        [SegmentFont.Thirteen] = Readings(SegmentFont.Thirteen, "0123456789"),
        [SegmentFont.Fourteen] = Readings(SegmentFont.Fourteen, "0123456789"),
        [SegmentFont.Sixteen] = Readings(SegmentFont.Sixteen, "0123456789"),
    };

    public static string Of(Picture picture, DigitsDescription digits)
    {
        var text = new StringBuilder();
        foreach (DigitWiring digit in DigitWiring.Of(digits))
        {
            Segments lit = digit.LitIn(picture);
            text.Append(Read(lit & ~DigitWiring.Marks, digit));
            text.Append(lit.HasFlag(Segments.Point) ? "." : "");
            text.Append(lit.HasFlag(Segments.Colon) ? ":" : "");
        }

        // The sign goes next to the number, past any blank digits, so that the text can be parsed.
        string reading = text.ToString();
        bool isNegative = picture.LitSegments(digits.Bits).HasFlag(Segments.Minus);
        return isNegative ? reading.Insert(reading.Length - reading.TrimStart(' ').Length, "-") : reading;
    }

    private static string Read(Segments shape, DigitWiring digit)
    {
        // A digit shows the 7-segment form of what it cannot make.
        bool isPlain = s_readings[SegmentFont.Seven].TryGetValue(shape, out char character) && !digit.CanForm(digit.Font[character]);
        bool isRead = isPlain || s_readings[digit.Font].TryGetValue(shape, out character);
        return isRead ? character.ToString() : $"<{shape.ToString().Replace(",", "", StringComparison.Ordinal).ToLowerInvariant()}>";
    }

    private static Dictionary<Segments, char> Readings(SegmentFont font, string preferred)
    {
        IEnumerable<char> ascii = Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code);
        Dictionary<Segments, char> readings = [];
        foreach (char character in preferred.Concat(ascii.OrderByDescending(char.IsLetter)).Append('°'))
        {
            readings.TryAdd(font[character], character);
        }

        // The shape of a character that the font lacks says nothing about which one it was.
        readings.Remove(font['\uFFFD']);
        return readings;
    }
}
