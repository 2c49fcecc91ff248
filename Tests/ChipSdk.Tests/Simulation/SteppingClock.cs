namespace ChipSdk.Tests.Simulation;

/// <summary>A clock in nanoseconds that moves on by a fixed step each time that it is read, so once a pin write.</summary>
internal sealed class SteppingClock : TimeProvider
{
    /// <summary>Slow enough for every shipped chip, and fast enough for those with a longest pulse.</summary>
    public const long SafeStep = 10_000;

    private long _now;

    public long Step { get; set; } = SafeStep;

    public override long TimestampFrequency => 1_000_000_000;

    public override long GetTimestamp() => _now += Step;
}
