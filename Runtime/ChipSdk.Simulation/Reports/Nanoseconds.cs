namespace ChipSdk.Simulation;

/// <summary>The unit of all times on the wire.</summary>
internal static class Nanoseconds
{
    public const long PerSecond = 1_000_000_000;

    /// <summary>The time of an edge that was never seen: long ago, but safe to subtract.</summary>
    public const long LongAgo = long.MinValue / 4;

    public static TimeSpan ToTimeSpan(long nanoseconds) => new(nanoseconds / TimeSpan.NanosecondsPerTick);

    /// <summary>Returns half a clock period, rounded up so that the clock is never faster than asked.</summary>
    public static long HalfPeriod(int hertz) => ((PerSecond / 2) + hertz - 1) / hertz;

    public static string Describe(long nanoseconds) => nanoseconds switch
    {
        < 1_000 => $"{nanoseconds} ns",
        < 1_000_000 => FormattableString.Invariant($"{nanoseconds / 1e3:0.###} µs"),
        _ => FormattableString.Invariant($"{nanoseconds / 1e6:0.###} ms"),
    };
}
