namespace ChipSdk.Simulation;

/// <summary>What is known about a capture besides its levels.</summary>
internal sealed record ReplayOptions
{
    /// <summary>Whether the chips are selected through a shift register, and not by a line each.</summary>
    public bool HasShiftRegister { get; init; }

    /// <summary>The time between two samples in nanoseconds; 0 if times are exact, and null if there are none, which turns timing findings off.</summary>
    public long? SamplePeriod { get; init; } = 0;

    /// <summary>The chips' I2C addresses. Without them a lone chip is the first that answers, and several count up from the lowest.</summary>
    public IReadOnlyList<int>? I2cAddresses { get; init; }
}
