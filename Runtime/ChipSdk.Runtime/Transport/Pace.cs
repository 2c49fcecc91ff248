namespace ChipSdk;

/// <summary>A chip's <see cref="SerialTiming"/> on one bus, in ticks of its <see cref="Clock"/>.</summary>
internal sealed class Pace
{
    public Pace(SerialTiming timing, ReadPath readPath, TimeSpan minimumPulse, BusClock clock)
    {
        long Ticks(int nanoseconds) => clock.TicksFor(Math.Max(nanoseconds, (long)minimumPulse.TotalNanoseconds));

        Timing = timing;
        ReadPath = readPath;
        Clock = clock;
        WriteLow = Ticks(timing.WritePulse);
        WriteHigh = Ticks(Math.Max(timing.WritePulse, timing.DataHold));
        ReadPulse = Ticks(timing.ReadPulse);
        DataSetup = Ticks(timing.DataSetup);
        SelectSetup = Ticks(timing.SelectSetup);
        SelectHold = Ticks(timing.SelectHold);
        SelectHigh = Ticks(timing.SelectHigh);
        ByteGap = clock.TicksFor(timing.ByteGap);
        ReadPause = clock.TicksFor(timing.ReadPause);
        MaxWritePulse = (long)(timing.MaxWritePulse * clock.TicksPerNanosecond);
        ResendAfter = clock.SimulatesInRealTime ? 0 : (long)(timing.ResendAfter * clock.TicksPerNanosecond);
    }

    public SerialTiming Timing { get; }

    public ReadPath ReadPath { get; }

    public BusClock Clock { get; }

    public long WriteLow { get; }

    /// <summary>DATA changes only after WR has fallen, so this covers its hold time too.</summary>
    public long WriteHigh { get; }

    public long ReadPulse { get; }

    public long DataSetup { get; }

    public long SelectSetup { get; }

    public long SelectHold { get; }

    public long SelectHigh { get; }

    public long ByteGap { get; }

    public long ReadPause { get; }

    /// <summary>Zero if there is no limit.</summary>
    public long MaxWritePulse { get; }

    /// <summary>Zero if a frame that stalls is not sent again.</summary>
    public long ResendAfter { get; }
}
