namespace ChipSdk.Simulation.Captures;

/// <summary>Chooses the voltage that parts low from high on each analogue signal.</summary>
internal static class Thresholds
{
    // A signal that swings by less than this share of the widest swing is a steady one with noise on it.
    private const double LeastSwing = 1 / 12.0;

    /// <summary>Sets the slicers' thresholds. Unless the options give one, this reads the capture through.</summary>
    public static void Choose(CaptureReader reader, Slicer[] slicers, CaptureOptions options, List<string> notes)
    {
        if (options.Threshold is double threshold)
        {
            Array.ForEach(slicers, slicer => slicer.Swing = (0, 2 * threshold));
            return;
        }

        Measure(reader, slicers);
        IEnumerable<string> chosen = slicers.Where(slicer => slicer.IsAnalog)
            .Select(slicer => FormattableString.Invariant($"{Excerpt.Of(reader.Signals[slicer.Signal])} above {slicer.Threshold:0.0#} V"));
        notes.Add($"Took these voltages as high: {string.Join(", ", chosen)}. Choose another with {options.Name("threshold")}.");
    }

    private static void Measure(CaptureReader reader, Slicer[] slicers)
    {
        VoltageCounts[] counts = [.. slicers.Select(_ => new VoltageCounts())];
        reader.File.MakeSeekable();
        while (reader.Read())
        {
            for (int i = 0; i < slicers.Length; i++)
            {
                counts[i].Add(slicers[i].ReadVolts() ?? reader.VoltsOf(slicers[i].Signal) ?? double.NaN);
            }
        }

        reader.Follow([.. slicers.Select(slicer => slicer.Signal)]);
        (double Low, double High)[] levels = [.. counts.Select((count, i) => slicers[i].IsAnalog ? count.FindLevels() : default)];
        (double Low, double High) widest = levels.MaxBy(level => level.High - level.Low);
        foreach ((Slicer slicer, (double Low, double High) own) in slicers.Zip(levels))
        {
            slicer.Swing = own.High - own.Low > LeastSwing * (widest.High - widest.Low) ? own : widest;
        }
    }
}
