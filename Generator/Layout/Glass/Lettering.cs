using System.Text.RegularExpressions;
using ChipSdk.Generator.Checking.Panels;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>Notices a table whose maker letters the digits of more than 7 segments in another way than we do.</summary>
internal static class Lettering
{
    public const string Example = "G=g1, H=g2, I=h";

    /// <summary>The first line says it all, since a build shows no more of a message.</summary>
    public const string Ours = "Ours are a to f clockwise from the top, g in the middle, and from the left h j k above it "
        + "and l m n below it. The left and right halves of a split bar are g1 g2, a1 a2 or d1 d2.\n"
        + "   aaaaaaa     a1   a2\n"
        + "  f h j k b   f h j k b\n"
        + "   g1   g2     g1   g2\n"
        + "  e l m n c   e l m n c\n"
        + "   ddddddd     d1   d2";

    /// <summary>Checks each digit, with the cells of the <paramref name="rest"/> of the table that might be segments of it.</summary>
    public static void Check(List<DigitPart> parts, GlassCell[] rest, bool isGiven)
    {
        foreach (IGrouping<int?, DigitPart> digit in parts.Where(part => !part.Meaning.IsMark).GroupBy(part => part.Meaning.Digit))
        {
            Segments[] electrodes = [.. digit.Select(part => part.Meaning.Segments)];
            string style = digit.Last().Meaning.LettersFirst ? $"^[A-Z][-_ ]?0*{digit.Key}$" : $"^0*{digit.Key}[-_ ]?[A-Z]$";
            GlassCell[] strangers = [.. rest.Where(cell => Regex.IsMatch(cell.Text.ToUpperInvariant(), style))];
            string? flaw = DigitsAreComplete.FlawOf(electrodes, isFirst: false, out _);

            // Other letterings can pass for a digit of 11 or 13 segments, with a letter left over or with two for one segment.
            if (electrodes.Union() is not (SegmentNames.Fourteen or SegmentNames.Sixteen) || !electrodes.Any(SegmentNames.HasHalfABar))
            {
                IEnumerable<DigitPart>? twice = digit.GroupBy(part => part.Meaning.Segments)
                    .FirstOrDefault(same => same.Any(part => part.Cell.Text != same.First().Cell.Text));
                flaw ??= twice is null ? null : $"has segment {twice.First().Meaning.Segments.Spell()} twice";
                flaw ??= isGiven || strangers.Length == 0 ? null : $"has no segment for {strangers[0].Text}";
            }

            if (flaw is not null && (electrodes.Union() & SegmentNames.Inner) != 0)
            {
                IEnumerable<string> texts = digit.Select(part => part.Cell).Concat(strangers)
                    .Select(cell => cell.Text).OrderBy(text => text, StringComparer.Ordinal);
                string message = $"Digit {digit.Key} is lettered {string.Join(" ", texts)}, and so {flaw}. Correct a mistyped cell; if one "
                    + "is a symbol, give it a name with Rename; or say which of our segments each letter of the maker's drawing is, "
                    + $"as in Letters = \"{Example}\". {Ours}";
                throw new GlassException(strangers.FirstOrDefault() ?? digit.First().Cell, message);
            }
        }
    }
}
