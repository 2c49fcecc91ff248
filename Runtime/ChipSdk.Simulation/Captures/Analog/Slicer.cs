namespace ChipSdk.Simulation.Captures;

/// <summary>
/// Turns one signal's voltages into levels. A level changes only well past the threshold, so that noise on a slow edge makes no extra
/// edges.
/// </summary>
internal sealed class Slicer(CaptureReader reader, int signal)
{
    // The share of the swing that a voltage must go past the threshold.
    private const double Hysteresis = 0.1;

    private Level _level;

    public int Signal => signal;

    /// <summary>Whether the signal holds voltages. Beside analogue channels, one that has shown only 0 and 1 is a digital one.</summary>
    public bool IsAnalog { get; private set; } = reader.IsAnalog(signal);

    public (double Low, double High) Swing { get; set; }

    public double Threshold => (Swing.Low + Swing.High) / 2;

    /// <summary>Returns the current voltage; null if there is none.</summary>
    public double? ReadVolts()
    {
        double? volts = reader.VoltsOf(signal);
        IsAnalog |= volts is not (null or 0 or 1 or double.NaN);
        return IsAnalog ? volts : null;
    }

    public Level ReadLevel()
    {
        if (ReadVolts() is not double volts)
        {
            return reader.LevelOf(signal);
        }

        double margin = _level == Level.Unknown ? 0 : Hysteresis * Math.Abs(Swing.High - Swing.Low);
        if (volts > Threshold + margin)
        {
            _level = Level.High;
        }
        else if (volts <= Threshold - margin)
        {
            _level = Level.Low;
        }

        return _level;
    }
}
