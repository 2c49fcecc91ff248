namespace ChipSdk.Simulation.Captures;

/// <summary>Finds the sample period of a file that gives times but no rate: every step between its times is a multiple of it.</summary>
internal static class SampleGrid
{
    private const int MostMoments = 500;
    private const int MostSamplesInShortestStep = 1000;

    // Times are rounded to nanoseconds, so they would fit a finer grid by chance.
    private const int FinestPeriod = 8;

    /// <summary>Returns how far a capture's times may be off, in nanoseconds.</summary>
    public static long PeriodOf(CaptureReader reader) =>
        reader.SampleRate > 0 ? reader.Resolution : Math.Max(reader.Resolution, LongestThatFits(FirstTimes(reader.File)));

    private static List<long> FirstTimes(CaptureFile file)
    {
        List<long> times = [];
        try
        {
            var head = CaptureReader.Open(new CaptureFile(new MemoryStream(file.Head)), new CaptureOptions());
            while (times.Count < MostMoments && head.Read())
            {
                times.Add(head.Time);
            }
        }
        catch (CaptureException)
        {
            // The head may end anywhere. Real damage is reported when the capture is played.
        }

        return times;
    }

    private static long LongestThatFits(List<long> times)
    {
        // The first time is the capture's start, which need not be a sample's.
        double[] steps = [.. times.Skip(1).Zip(times.Skip(2), (from, to) => (double)(to - from)).Where(step => step > 0)];
        double shortest = steps.DefaultIfEmpty().Min();
        for (int samples = 1; samples <= MostSamplesInShortestStep && shortest / samples >= FinestPeriod; samples++)
        {
            // Each step may be a nanosecond off, and so may the shortest, which counts once for each time that it fits.
            double period = shortest / samples;
            if (steps.All(step => Math.Abs(Math.IEEERemainder(step, period)) <= 1 + (step / shortest)))
            {
                return (long)Math.Ceiling(period);
            }
        }

        return 0;
    }
}
