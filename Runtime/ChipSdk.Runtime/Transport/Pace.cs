using System.Diagnostics;

namespace ChipSdk;

/// <summary>A chip's <see cref="SerialTiming"/> on one bus, in ticks of the <see cref="BusClock"/>.</summary>
internal sealed class Pace
{
    public Pace(SerialTiming timing, TimeSpan minimumPulse)
    {
        long Ticks(int nanoseconds) => BusClock.TicksFor(Math.Max(nanoseconds, (long)minimumPulse.TotalNanoseconds));

        WriteLow = Ticks(timing.WritePulse);
        WriteHigh = Ticks(Math.Max(timing.WritePulse, timing.DataHold));
        ReadPulse = Ticks(timing.ReadPulse);
        DataSetup = Ticks(timing.DataSetup);
        SelectSetup = Ticks(timing.SelectSetup);
        SelectHold = Ticks(timing.SelectHold);
        SelectHigh = Ticks(timing.SelectHigh);
        MaxWritePulse = (long)(timing.MaxWritePulse * (Stopwatch.Frequency / 1e9));
    }

    public long WriteLow { get; }

    /// <summary>DATA changes only after WR has fallen, so this covers its hold time too.</summary>
    public long WriteHigh { get; }

    public long ReadPulse { get; }

    public long DataSetup { get; }

    public long SelectSetup { get; }

    public long SelectHold { get; }

    public long SelectHigh { get; }

    /// <summary>Zero if there is no limit.</summary>
    public long MaxWritePulse { get; }
}
