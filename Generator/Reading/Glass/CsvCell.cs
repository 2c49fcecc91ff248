using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>A cell that is not empty, with what it would mean as a heading.</summary>
internal sealed record CsvCell(int Row, int Column, string Text, TextSpan Span)
{
    /// <summary>The number of a common that is called just COM, as on glass that has only one.</summary>
    public const int OnlyCommon = -1;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex s_common = new(@"^(?:[0-9]{1,3} ?- ?)?(?:COM|COMMON|BP)(?:[-_. ]?([0-9]{1,2}))?$", AnyCase);
    private static readonly Regex s_pin =
        new(@"^(?:(?:PIN|SEG|S|P|NO\.?|#)[-_ ]?)?([0-9](?:\.[0-9]{1,9})?E\+0[0-2]|[0-9]{1,4})(?:[.,]0*)?$", AnyCase);

    /// <summary>The number in a name such as <c>COM1</c>, or <c>10 - COM1</c> with its pin before it.</summary>
    public int? Common { get; } = NumberIn(s_common.Match(Text));

    /// <summary>The number in a heading such as <c>7</c>, <c>PIN7</c> or <c>SEG7</c>.</summary>
    public int? Pin { get; } = NumberIn(s_pin.Match(Text));

    private static int? NumberIn(Match match)
    {
        if (!match.Success)
        {
            return null;
        }

        return match.Groups[1].Success ? (int)Math.Round(double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)) : OnlyCommon;
    }
}
