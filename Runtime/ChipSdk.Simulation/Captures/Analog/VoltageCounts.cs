namespace ChipSdk.Simulation.Captures;

/// <summary>Counts how often a signal has each voltage, in bounded memory, to find its low and its high level.</summary>
internal sealed class VoltageCounts
{
    // What is left of a float is its sign, its exponent and seven more bits: steps of under 1%.
    private const int DroppedBits = 16;

    private readonly Dictionary<int, long> _counts = [];

    public void Add(double volts)
    {
        if (float.IsFinite((float)volts))
        {
            int step = (BitConverter.SingleToInt32Bits((float)volts) + (1 << (DroppedBits - 1))) >> DroppedBits;
            _counts[step] = _counts.GetValueOrDefault(step) + 1;
        }
    }

    /// <summary>
    /// Splits the voltages into the two groups that lie furthest apart for their sizes (Otsu's method), and returns their means.
    /// Unlike the lowest and the highest voltage, these are not moved by a spike.
    /// </summary>
    public (double Low, double High) FindLevels()
    {
        // By their plain counts, the noise of a line that rests for long would outweigh a short burst of traffic.
        (double Volts, double Count)[] steps = [.. _counts.Select(step => (VoltsOf(step.Key), Math.Sqrt(step.Value))).Order()];
        double count = steps.Sum(step => step.Count);
        double sum = steps.Sum(step => step.Volts * step.Count);
        (double Low, double High) best = (steps.FirstOrDefault().Volts, steps.FirstOrDefault().Volts);
        double bestSpread = 0;
        double countBelow = 0;
        double sumBelow = 0;
        foreach ((double volts, double times) in steps.SkipLast(1))
        {
            countBelow += times;
            sumBelow += volts * times;
            double low = sumBelow / countBelow;
            double high = (sum - sumBelow) / (count - countBelow);
            double spread = countBelow * (count - countBelow) * (high - low) * (high - low);
            if (spread > bestSpread)
            {
                (best, bestSpread) = ((low, high), spread);
            }
        }

        return best;
    }

    private static double VoltsOf(int step) => BitConverter.Int32BitsToSingle(step << DroppedBits);
}
