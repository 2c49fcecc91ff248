using System.Globalization;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads what a signal's cell holds.</summary>
internal static class CsvValues
{
    /// <summary>Parses a voltage, which may end in V or mV; null if it is no number.</summary>
    public static double? ParseReading(ReadOnlySpan<char> cell)
    {
        if (double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            return double.IsFinite(plain) ? plain : null;
        }

        ReadOnlySpan<char> digits = Numbers.SplitUnit(cell, out ReadOnlySpan<char> unit);
        return unit is "" or "V" or "mV" && Numbers.TryParse(digits, out decimal number) ? (double)number / (unit is "mV" ? 1000 : 1) : null;
    }

    /// <summary>Parses a level as analysers and spreadsheets spell it; null if it is none.</summary>
    public static Level? ParseLevel(ReadOnlySpan<char> cell)
    {
        if (cell is "0" or "1")
        {
            return cell[0] == '0' ? Level.Low : Level.High;
        }

        return cell.ToString().ToUpperInvariant() switch
        {
            "L" or "LOW" or "FALSE" => Level.Low,
            "H" or "HIGH" or "TRUE" or "Z" => Level.High,
            "X" => Level.Unknown,
            _ when Numbers.TryParse(cell, out decimal number) && number is 0 or 1 => number == 0 ? Level.Low : Level.High,
            _ => null,
        };
    }
}
