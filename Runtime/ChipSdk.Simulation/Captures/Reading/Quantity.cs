using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads rates and units of time as analysers spell them.</summary>
internal static partial class Quantity
{
    /// <summary>
    /// Returns the hertz in a text such as <c>24 MHz</c>, <c>500k</c>, <c>6.25e+06Hz</c> or <c>1 GSa/s</c>; 0 if it is no rate.
    /// </summary>
    public static double Hertz(string text)
    {
        ReadOnlySpan<char> digits = Numbers.SplitUnit(text.AsSpan().Trim(" \t,;\""), out ReadOnlySpan<char> unit);
        Match match = RateUnit().Match(unit.ToString());
        double factor = match.Groups["prefix"].Value.ToUpperInvariant() switch
        {
            "K" => 1e3,
            "M" => 1e6,
            "G" => 1e9,
            _ => 1,
        };

        // Nobody samples at 1.5 Hz, but 1,500 MHz is one and a half.
        return match.Success && Numbers.TryParse(digits, out decimal number, factor == 1 ? ',' : null) ? AsRate((double)number * factor) : 0;
    }

    /// <summary>Returns the hertz of a time between samples that is given in seconds; 0 if it is no such time.</summary>
    public static double HertzOfInterval(string seconds) =>
        Numbers.TryParse(seconds.AsSpan().Trim(), out decimal interval) && interval > 0 ? AsRate(1 / (double)interval) : 0;

    /// <summary>Returns the nanoseconds in a unit such as <c>us</c> or <c>microseconds</c>; 0 if it is no unit of time.</summary>
    public static decimal NanosecondsIn(ReadOnlySpan<char> unit)
    {
        Span<char> lower = stackalloc char["microseconds".Length];
        int length = unit.ToLowerInvariant(lower);
        return lower[..Math.Max(length, 0)] switch
        {
            "s" or "sec" or "second" or "seconds" => 1e9m,
            "ms" or "milliseconds" => 1e6m,

            // A µ that was saved in a Windows code page arrives as the replacement character.
            "us" or "\u00B5s" or "\u03BCs" or "\uFFFDs" or "microseconds" => 1e3m,
            "ns" or "nanoseconds" => 1,
            "ps" or "picoseconds" => 1e-3m,
            "fs" or "femtoseconds" => 1e-6m,
            _ => 0,
        };
    }

    private static double AsRate(double hertz) => hertz is >= 1 and <= 1e12 ? hertz : 0;

    [GeneratedRegex(@"^(?<prefix>[kmg]?)\s*(hz|sps|(s|sa|samples?)/s(ec)?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex RateUnit();
}
