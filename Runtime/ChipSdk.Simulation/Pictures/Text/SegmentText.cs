using System.Text;
using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Reads lit segments as a person would.</summary>
internal static class SegmentText
{
    private const Segments Marks = Segments.Point | Segments.Colon;

    // Where characters share a shape, the first wins: digits, then the letters in the case that the shape really has.
    private static readonly Dictionary<Segments, char> s_onSeven = Readings(SegmentFont.Seven, "0123456789bdrtyqucI");
    private static readonly Dictionary<Segments, char> s_onFourteen = Readings(SegmentFont.Fourteen, "0123456789");

    public static string Of(Picture picture, DigitsDescription digits)
    {
        ILookup<int, SegmentBit> bitsOfDigit = digits.Bits.ToLookup(bit => bit.Digit);
        var text = new StringBuilder();
        for (int digit = 0; digit < digits.Count; digit++)
        {
            Segments lit = picture.LitSegments(bitsOfDigit[digit]);
            text.Append(Read(lit & ~Marks, HasFourteen(bitsOfDigit[digit]) ? s_onFourteen : s_onSeven));
            text.Append(lit.HasFlag(Segments.Point) ? "." : "");
            text.Append(lit.HasFlag(Segments.Colon) ? ":" : "");
        }

        return text.ToString();
    }

    public static bool HasFourteen(IEnumerable<SegmentBit> digit) => digit.Any(bit => bit.Segment == Segments.H);

    private static string Read(Segments shape, Dictionary<Segments, char> readings) =>
        readings.TryGetValue(shape, out char character)
            ? character.ToString()
            : $"<{shape.ToString().Replace(",", "", StringComparison.Ordinal).ToLowerInvariant()}>";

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
