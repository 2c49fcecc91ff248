using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Works out what a CSV file's time column means.</summary>
internal static partial class CsvClock
{
    public static bool IsTimeLabel(string label) => TimeLabel().IsMatch(label);

    /// <summary>Parses a number, or an ISO 8601 time as seconds.</summary>
    public static bool TryParseTime(ReadOnlySpan<char> cell, out decimal time)
    {
        if (CsvRow.TryParseNumber(cell, out time))
        {
            return true;
        }

        // DateTimeOffset would round the nanoseconds away, so the fraction is read apart.
        Match match = IsoTime().Match(cell.ToString());
        string wholeSeconds = match.Groups["date"].Value + match.Groups["zone"].Value;
        if (!DateTimeOffset.TryParse(wholeSeconds, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset date))
        {
            return false;
        }

        time = date.ToUnixTimeSeconds() + decimal.Parse("0" + match.Groups["fraction"].Value, CultureInfo.InvariantCulture);
        return true;
    }

    /// <summary>Whether the first times tell the rows apart. Some programs write 0 in every row.</summary>
    public static bool Advances(List<decimal> times) => times.Distinct().Count() * 2 > times.Count;

    /// <summary>Returns the nanoseconds in one unit of the column; 0 if nothing says.</summary>
    public static decimal UnitOf(string label, List<decimal> times, double sampleRate, bool isFromSigrok)
    {
        decimal samplePeriod = sampleRate > 0 ? 1e9m / (decimal)sampleRate : 0;
        string unitName = TimeLabel().Match(label).Groups["unit"].Value;
        if (unitName.StartsWith("sample", StringComparison.OrdinalIgnoreCase) || unitName.Equals("index", StringComparison.OrdinalIgnoreCase))
        {
            return samplePeriod;
        }

        decimal unit = Quantity.NanosecondsIn(unitName);
        if (!times.TrueForAll(decimal.IsInteger))
        {
            return unit > 0 ? unit : Quantity.NanosecondsIn("s");
        }

        return isFromSigrok && samplePeriod > 0 ? SigrokUnit(times, samplePeriod) : unit;
    }

    // sigrok counts in the largest unit that fits in a sample. Version 0.5 also rounds the step down: 41 ns at 24 MHz.
    private static decimal SigrokUnit(List<decimal> times, decimal samplePeriod)
    {
        decimal unit = 1e9m;
        while (unit > samplePeriod)
        {
            unit /= 1000;
        }

        decimal step = decimal.Floor(samplePeriod / unit);
        return times.TrueForAll(time => time % step == 0) ? samplePeriod / step : unit;
    }

    [GeneratedRegex(
        @"^((t|time|time ?stamp)([\s_(\[]+(?<unit>\p{L}+)[)\]]?)?|(?<unit>samples?|index|(milli|micro|nano|pico|femto)?seconds)([ _]?(number|#))?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeLabel();

    [GeneratedRegex(@"^(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9:]{8})(?<fraction>\.[0-9]{1,15})?(?<zone>Z|[+-][0-9:]{2,5})?$")]
    private static partial Regex IsoTime();
}
