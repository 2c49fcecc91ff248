using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Works out from its first cells what a CSV file's time column means, and then reads it.</summary>
internal sealed partial class CsvClock
{
    private const decimal Second = 1e9m;

    private readonly List<decimal> _first = [];
    private readonly char? _groupMark;
    private readonly decimal _origin;

    public CsvClock(string label, string[] firstCells, double sampleRate, bool isFromSigrok)
    {
        string unitName = TimeLabel().Match(label).Groups["unit"].Value;
        bool countsSamples = unitName.StartsWith("sample", StringComparison.OrdinalIgnoreCase)
            || unitName.Equals("index", StringComparison.OrdinalIgnoreCase);
        bool isWholeByNature = countsSamples || Quantity.NanosecondsIn(unitName) is > 0 and <= 1;
        _groupMark = GroupMarkOf(firstCells, isWholeByNature);
        foreach (string cell in firstCells)
        {
            if (TryParse(cell, _groupMark, out decimal time))
            {
                _first.Add(time);
            }
        }

        decimal samplePeriod = sampleRate > 0 ? Second / (decimal)sampleRate : 0;
        if (firstCells.Any(cell => UnitIn(cell) > 0))
        {
            Unit = Second;
        }
        else
        {
            Unit = countsSamples ? samplePeriod : UnitOf(unitName, isFromSigrok ? samplePeriod : 0);
        }

        // Times before a trigger, and times of day, count from the first row.
        decimal start = _first.FirstOrDefault();
        _origin = start < 0 || (double)start * (double)Unit > CaptureReader.MaxTime / 10 ? start : 0;
    }

    /// <summary>The nanoseconds in one unit of the column; 0 if nothing says.</summary>
    public decimal Unit { get; }

    /// <summary>Whether the first times tell the rows apart. Some programs write 0 in every row.</summary>
    public bool Advances => _first.Distinct().Count() * 2 > _first.Count;

    /// <summary>The rows a second among the first ones, if they are evenly spaced; otherwise 0.</summary>
    public double RowRate
    {
        get
        {
            double[] steps = [.. _first.Zip(_first.Skip(1), (from, to) => ((double)to - (double)from) * (double)Unit)];
            double mean = steps.DefaultIfEmpty().Average();

            // Times that are rounded to a few digits make uneven steps.
            return mean is >= 0.001 and <= 1e9 && steps.Max() <= 2 * mean ? 1e9 / mean : 0;
        }
    }

    public static bool IsTimeLabel(string label) => TimeLabel().IsMatch(label);

    public static bool IsTime(ReadOnlySpan<char> cell) => TryParse(cell, groupMark: null, out _);

    /// <summary>Whether cells look like times and not like voltages, which go down as often as up.</summary>
    public static bool Ascend(IEnumerable<string> cells)
    {
        decimal[] times = [.. cells.Select(cell => TryParse(cell, groupMark: ',', out decimal time) ? time : 0)];
        return times.Zip(times.Skip(1)).Count(pair => pair.Second < pair.First) <= 2;
    }

    /// <summary>Returns the nanoseconds that a cell stands for.</summary>
    public long TimeOf(ReadOnlySpan<char> cell, long line)
    {
        if (!TryParse(cell, _groupMark, out decimal time) || !IsInRange(time))
        {
            throw new CaptureException($"{Excerpt.Of(cell)} is no time. Expected a number, within thirty years of the start.", line);
        }

        return Unit == 0 ? 0 : (long)decimal.Round((time - _origin) * Unit);
    }

    /// <summary>Parses a number. One with a unit, and an ISO 8601 time, come out as seconds.</summary>
    private static bool TryParse(ReadOnlySpan<char> cell, char? groupMark, out decimal time)
    {
        ReadOnlySpan<char> number = Numbers.SplitUnit(cell, out ReadOnlySpan<char> unit);
        if (unit.IsEmpty && Numbers.TryParse(number, out time, groupMark))
        {
            return true;
        }

        if (Quantity.NanosecondsIn(unit) is > 0 and decimal nanoseconds && Numbers.TryParse(number, out time))
        {
            time *= nanoseconds / Second;
            return true;
        }

        return TryParseDate(cell.ToString(), out time);
    }

    // DateTimeOffset would round the nanoseconds away, so the fraction is read apart.
    private static bool TryParseDate(string cell, out decimal seconds)
    {
        Match match = IsoTime().Match(cell);
        string wholeSeconds = match.Groups["date"].Value + match.Groups["zone"].Value;
        bool isDate =
            DateTimeOffset.TryParse(wholeSeconds, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset date);
        seconds = isDate ? date.ToUnixTimeSeconds() + decimal.Parse("0" + match.Groups["fraction"].Value, CultureInfo.InvariantCulture) : 0;
        return isDate;
    }

    private static decimal UnitIn(string cell) => Numbers.SplitUnit(cell, out ReadOnlySpan<char> unit).IsEmpty ? 0 : Quantity.NanosecondsIn(unit);

    // "1,500" alone could be either. A "0,5" near it shows a decimal comma, and a "500" or a "1,000,000" shows groups.
    // A point is the usual decimal mark, so it parts groups only in a count, or beside a "1.000.000".
    private static char? GroupMarkOf(string[] cells, bool isWholeByNature)
    {
        string[] unclear = Array.FindAll(cells, cell => cell.Count(mark => mark is '.' or ',') == 1);
        if (!unclear.All(cell => Numbers.CouldBeThousands(cell)))
        {
            return null;
        }

        if (!unclear.Any(cell => cell.Contains('.')))
        {
            return isWholeByNature || unclear.Length < cells.Length ? ',' : null;
        }

        return isWholeByNature || cells.Any(cell => cell.Count(mark => mark == '.') > 1) ? '.' : null;
    }

    private decimal UnitOf(string unitName, decimal sigrokSamplePeriod)
    {
        decimal unit = Quantity.NanosecondsIn(unitName);
        if (!_first.TrueForAll(decimal.IsInteger))
        {
            return unit > 0 ? unit : Second;
        }

        return sigrokSamplePeriod > 0 ? SigrokUnit(sigrokSamplePeriod) : unit;
    }

    // sigrok counts in the largest unit that fits in a sample. Version 0.5 also rounds the step down: 41 ns at 24 MHz.
    private decimal SigrokUnit(decimal samplePeriod)
    {
        decimal unit = Second;
        while (unit > samplePeriod)
        {
            unit /= 1000;
        }

        decimal step = decimal.Floor(samplePeriod / unit);
        return _first.TrueForAll(time => time % step == 0) ? samplePeriod / step : unit;
    }

    // Quarters, so that the difference of any two numbers fits in a decimal.
    private bool IsInRange(decimal time) => Math.Abs((double)((time / 4) - (_origin / 4))) * 4 * (double)Unit <= CaptureReader.MaxTime;

    [GeneratedRegex(
        @"^((t|times?|time ?stamp|start[_ ]time)([\s_(\[/]+(?<unit>[\p{L}\uFFFD]+)[)\]]?)?|(?<unit>samples?|index|(milli|micro|nano|pico|femto)?seconds)([ _]?(number|#))?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TimeLabel();

    [GeneratedRegex(@"^(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9:]{8})(?<fraction>\.[0-9]{1,15})?(?<zone>Z|[+-][0-9:]{2,5})?$")]
    private static partial Regex IsoTime();
}
