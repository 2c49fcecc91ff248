namespace ChipSdk.CompilerServices;

/// <summary>Decides how fast an SPI port runs when the user does not say. The simulator, the tool and hosted panels all ask here.</summary>
internal static class SpiClockPlan
{
    private const long NanosecondsPerSecond = 1_000_000_000;

    /// <summary>Returns the fastest clock, in hertz, at which a port that never pauses keeps every timing limit of the chips.</summary>
    public static int ForChips(IEnumerable<ChipDescription> chips)
    {
        int fastest = int.MaxValue;
        foreach (ChipDescription chip in chips)
        {
            ISelectWires wires = chip.Bus as ISelectWires ?? throw new ArgumentException($"{chip.Name} has no select line.", nameof(chips));
            fastest = Math.Min(fastest, FastestClock(wires));
        }

        return fastest;
    }

    private static int FastestClock(ISelectWires wires)
    {
        SerialTiming timing = wires.Timing;
        long period = wires.ReadPath == ReadPath.ReadClock ? 0 : Math.Max(timing.ByteGap, 2L * Math.Max(timing.ReadPulse, timing.ReadPause));
        return (int)Math.Clamp(NanosecondsPerSecond / Math.Max(period, 1), 1, timing.MaxSpiClock);
    }
}
