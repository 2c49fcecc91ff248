using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads rates and units of time as analysers spell them.</summary>
internal static partial class Quantity
{
    /// <summary>Returns the hertz in a text such as <c>24 MHz</c>, <c>500k</c> or <c>4000000</c>; 0 if it is no rate.</summary>
    public static double Hertz(string text)
    {
        Match match = Rate().Match(text);
        if (!match.Success)
        {
            return 0;
        }

        double hertz = double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        hertz *= match.Groups["prefix"].Value.ToUpperInvariant() switch
        {
            "K" => 1e3,
            "M" => 1e6,
            "G" => 1e9,
            _ => 1,
        };
        return hertz is >= 1 and <= 1e12 ? hertz : 0;
    }

    /// <summary>Returns the nanoseconds in a unit such as <c>us</c> or <c>microseconds</c>; 0 if it is no unit of time.</summary>
    public static decimal NanosecondsIn(string unit) => unit.ToLowerInvariant() switch
    {
        "s" or "sec" or "second" or "seconds" => 1e9m,
        "ms" or "milliseconds" => 1e6m,
        "us" or "\u00B5s" or "\u03BCs" or "microseconds" => 1e3m,
        "ns" or "nanoseconds" => 1,
        "ps" or "picoseconds" => 1e-3m,
        "fs" or "femtoseconds" => 1e-6m,
        _ => 0,
    };

    [GeneratedRegex(@"^\s*(?<number>[0-9]{1,13}([.,][0-9]{1,12})?)\s*(?<prefix>[kKmMgG]?)\s*([hH][zZ]|Sa?/s)?[\s,;""]*$")]
    private static partial Regex Rate();
}
