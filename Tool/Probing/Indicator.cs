using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Tool.Probing;

/// <summary>An LED outside the matrix: a single one, one of a bar, or a segment of a digit.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Position">Its place in the bar, or its digit; null for a single LED.</param>
/// <param name="Segment">Its segment as attributes spell it; null if it is none.</param>
internal sealed partial record Indicator(string Name, int? Position = null, string? Segment = null)
{
    private static readonly string[] s_marks = ["dp", "colon", "minus"];

    /// <summary>Puts segments in the order of their letters, and then the marks.</summary>
    public (int, string?) SegmentOrder => (Array.IndexOf(s_marks, Segment), Segment);

    public static string Help(ProbeSetup setup) => $"""
        Name each one as it shows:
          2 a        segment a of digit 2, counting from 0 at the left (a to n, g1, g2, dp, colon, minus)
          0 bc       two segments that show together
          Volts 2 a  the same in a row of digits called Volts
          Level 0    the lowest of a bar called Level
          Alarm      a {setup.SingleLampName} called Alarm
        """;

    /// <summary>Spells one electrode's segments as the attributes do.</summary>
    public static string Spell(Segments segments)
    {
        string[] parts = segments.ToString().ToLowerInvariant().Replace("point", "dp", StringComparison.Ordinal).Split(", ");
        return string.Concat(parts.Order(StringComparer.Ordinal));
    }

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

    private static string ParseSegment(string text) => s_marks.Contains(text.ToLowerInvariant()) || Letters().IsMatch(text)
        ? text.ToLowerInvariant()
        : throw new FormatException(
            $"'{text}' is no segment. Use a to n, g1, g2, a1, a2, d1, d2, {string.Join(", ", s_marks)}, or several letters such as bc.");

    [GeneratedRegex("^([adg][12]?|[bcefhj-n])+$", RegexOptions.IgnoreCase)]
    private static partial Regex Letters();
}
