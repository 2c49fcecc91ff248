using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Tool.Probing;

/// <summary>An LED outside the matrix: a single one, one of a bar, or a segment of a digit.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Position">Its place in the bar, or its digit; null for a single LED.</param>
/// <param name="Segment">Its segment as attributes spell it; null if it is none.</param>
internal sealed record Indicator(string Name, int? Position = null, string? Segment = null)
{
    public const string Help = """
        Name each LED as it lights:
          2 a        segment a of digit 2, counting from 0 at the left (a to n, g1, g2, dp, colon)
          Volts 2 a  the same in a row of digits called Volts
          Level 0    the lowest LED of a bar called Level
          Alarm      a single LED called Alarm
        """;

    public static string[] SegmentNames { get; } = "a b c d e f g g1 g2 h j k l m n dp colon".Split(' ');

    /// <exception cref="FormatException">The answer is none of the forms in <see cref="Help"/>.</exception>
    public static Indicator Parse(string answer)
    {
        string[] words = answer.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words switch
        {
            [string digit, string segment] when char.IsAsciiDigit(digit[0]) => new("Digits", ParsePosition(digit), ParseSegment(segment)),
            [string name, string digit, string segment] => new(CheckName(name), ParsePosition(digit), ParseSegment(segment)),
            [string name, string position] => new(CheckName(name), ParsePosition(position)),
            _ => new(CheckName(answer)),
        };
    }

    public static bool IsName(string text) => SyntaxFacts.IsValidIdentifier(text) && SyntaxFacts.GetKeywordKind(text) == SyntaxKind.None;

    public override string ToString() => $"{Name} {Position} {Segment}".TrimEnd();

    private static string CheckName(string name) =>
        IsName(name) ? name : throw new FormatException($"'{name}' cannot be a name in C#. Answer such as '2 a', 'Level 0', 'Alarm' or 'none'.");

    private static int ParsePosition(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
        ? position
        : throw new FormatException($"'{text}' is no position. Count from 0.");

    private static string ParseSegment(string text) => Array.Find(SegmentNames, segment => segment.Equals(text, StringComparison.OrdinalIgnoreCase))
        ?? throw new FormatException($"'{text}' is no segment. Use one of {string.Join(' ', SegmentNames)}.");
}
