using System.Text.RegularExpressions;
using static ChipSdk.Segments;

namespace ChipSdk.Generator.Model.Panels;

/// <summary>The kinds of digit, and how their segments are spelled.</summary>
internal static class SegmentNames
{
    public const Segments Half = B | C;
    public const Segments Seven = A | B | C | D | E | F | G;
    public const Segments Inner = H | J | K | L | M | N;

    /// <summary>A digit of 13 has the same, with one electrode for both halves of g.</summary>
    public const Segments Fourteen = Seven | Inner;

    public const Segments Sixteen = (Fourteen & ~(A | D)) | A1 | A2 | D1 | D2;
    public const Segments Marks = Point | Colon | Minus;

    /// <summary>A point that is also the lower dot of a colon.</summary>
    public const Segments SharedDot = Point | Colon;

    private static readonly Segments[] s_all = [A, A1, A2, B, C, D, D1, D2, E, F, G, G1, G2, H, J, K, L, M, N, Point, Colon, Minus];
    private static readonly Regex s_letters = new(@"^([ADG][12]?|[BCEFHJ-N]){1,16}\z");

    /// <summary>Lists the segments of one electrode. Both halves of the middle bar together are g.</summary>
    public static IReadOnlyList<Segments> Each(this Segments segments) =>
        [.. s_all.Where(segment => (segments & (segment is G1 or G2 ? G : segment)) == segment)];

    public static bool HasHalfABar(this Segments electrode) => (electrode & (A1 | A2 | D1 | D2)) != 0 || (electrode & G) is G1 or G2;

    public static Segments Union(this IEnumerable<Segments> electrodes) => electrodes.Aggregate(None, (all, electrode) => all | electrode);

    /// <summary>Spells segments as the attributes do, with commas between them.</summary>
    public static string Spell(this Segments segments) =>
        string.Join(", ", segments.Each().Select(segment => segment == Point ? "dp" : segment.ToString().ToLowerInvariant()));

    /// <summary>Reads a mark, or the letters of one or more segments, such as <c>g1</c> or <c>adeg</c>. Returns None for anything else.</summary>
    public static Segments Parse(string text) => text.ToUpperInvariant() switch
    {
        "DP" => Point,
        "COLON" => Colon,
        "MINUS" => Minus,
        string letters => ParseLetters(letters),
    };

    private static Segments ParseLetters(string text)
    {
        Segments[] segments =
        [
            .. s_letters.Match(text).Groups[1].Captures.Cast<Capture>()
                .Select(letter => (Segments)Enum.Parse(typeof(Segments), letter.Value)),
        ];
        return segments.Distinct().Count() == segments.Length ? segments.Union() : None;
    }
}
