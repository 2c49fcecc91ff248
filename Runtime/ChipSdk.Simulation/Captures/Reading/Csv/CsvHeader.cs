using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>What the one or two rows above the samples say: the columns' names, which of them hold voltages, and perhaps the rate.</summary>
internal sealed partial class CsvHeader
{
    private readonly string[] _units = [];

    /// <param name="above">The row above <paramref name="last"/>; empty if there is none.</param>
    /// <param name="last">The row just above the samples: the names, or a row of units below them.</param>
    public CsvHeader(string[] above, string[] last)
    {
        Labels = last;
        if (IsRowOfUnits(last, above))
        {
            _units = [.. last.Select(Bare)];
            Labels = [.. _units.Select((unit, column) => LabelOf(unit, above.Length >= Width(last) ? above.ElementAtOrDefault(column) : null))];
        }

        // Rigol's oscilloscopes put the first time and the step after the channels, in one of two ways.
        int start = Array.FindIndex(Labels, label => label.Equals("Start", StringComparison.OrdinalIgnoreCase));
        int settings = Array.FindIndex(
            Labels, label => label.StartsWith("t0 =", StringComparison.Ordinal) || label.StartsWith("t0=", StringComparison.Ordinal));
        if (start > 0 && CountsSamples(last))
        {
            SampleRate = Quantity.HertzOfInterval(last.ElementAtOrDefault(start + 1) ?? "");
            Labels = Labels[..start];
        }
        else if (settings > 0)
        {
            SampleRate = Quantity.HertzOfInterval((Labels.ElementAtOrDefault(settings + 1) ?? "").Split('=')[^1]);
            Labels = Labels[..settings];
        }
    }

    /// <summary>The names of the columns; empty if there is no header. A column with no name has an empty one.</summary>
    public string[] Labels { get; }

    /// <summary>The samples a second; 0 if the header does not say.</summary>
    public double SampleRate { get; }

    /// <summary>Returns the number of cells up to the last that is not empty.</summary>
    public static int Width(string[] cells) => Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;

    public static bool IsRowOfUnits(string[] cells, string[] above)
    {
        string[] units = [.. cells.Select(Bare)];
        bool isBelowTime = above.Zip(units)
            .Any(pair => Quantity.NanosecondsIn(pair.Second) > 0 && (CsvClock.IsTimeLabel(pair.First) || units.Any(VoltUnit().IsMatch)));
        bool hasOnlyUnits = units.Any(unit => IsUnit(unit) || unit == "-") && units.All(unit => IsUnit(unit) || NoUnit().IsMatch(unit));
        return CountsSamples(cells) || isBelowTime || hasOnlyUnits;
    }

    public bool HoldsVolts(int column) =>
        VoltUnit().IsMatch(_units.ElementAtOrDefault(column) ?? "") || VoltLabel().IsMatch(Labels.ElementAtOrDefault(column) ?? "");

    /// <summary>Returns the volts in one unit of a column.</summary>
    public double VoltsPerUnit(int column)
    {
        string label = (Labels.ElementAtOrDefault(column) ?? "").TrimEnd(')', ']');
        return _units.ElementAtOrDefault(column) == "mV" || label.EndsWith("mV", StringComparison.Ordinal) ? 0.001 : 1;
    }

    private static string Bare(string unit) => unit.Trim('(', ')', '[', ']', ' ');

    private static bool IsUnit(string unit) => Quantity.NanosecondsIn(unit) > 0 || VoltUnit().IsMatch(unit);

    private static bool CountsSamples(string[] cells) =>
        cells is [string first, _, ..] && first.Equals("Sequence", StringComparison.OrdinalIgnoreCase);

    private static string LabelOf(string unit, string? name)
    {
        if (Quantity.NanosecondsIn(unit) > 0)
        {
            return $"Time [{unit}]";
        }

        return unit.Equals("Sequence", StringComparison.OrdinalIgnoreCase) ? "Sample" : name ?? "";
    }

    [GeneratedRegex("^(m?V|Volts?|Value)$", RegexOptions.IgnoreCase)]
    private static partial Regex VoltUnit();

    [GeneratedRegex(@"[(\[]m?V(olts?)?[)\]]$|^CH[0-9]+ ?V$|analog$", RegexOptions.IgnoreCase)]
    private static partial Regex VoltLabel();

    [GeneratedRegex("^(-*|–|logic|level|digital|bit|bool|0/1)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoUnit();
}
