namespace ChipSdk.Simulation;

/// <summary>A mistake that the virtual chips saw. Repeats of it on one chip are counted, not listed.</summary>
public sealed record Finding
{
    internal Finding(FindingKind kind, int? chip, long nanoseconds, string message, string variant = "")
    {
        Kind = kind;
        Chip = chip;
        Time = Nanoseconds.ToTimeSpan(nanoseconds);
        Message = message;
        Variant = variant;
    }

    /// <summary>What kind of mistake it is.</summary>
    public FindingKind Kind { get; }

    /// <summary>The number of the chip; null if the mistake belongs to none.</summary>
    public int? Chip { get; internal init; }

    /// <summary>When it first happened.</summary>
    public TimeSpan Time { get; }

    /// <summary>What happened the first time, in plain words.</summary>
    public string Message { get; }

    /// <summary>How often it happened.</summary>
    public long Count { get; internal init; } = 1;

    /// <summary>Findings with the same kind, chip and variant are repeats.</summary>
    internal string Variant { get; init; }

    /// <summary>Returns one line with the time, the chip, the message and the count.</summary>
    public override string ToString()
    {
        string chip = Chip is null ? "" : $" chip {Chip}:";
        string repeats = Count == 1 ? "" : $" ({Count} times)";
        return FormattableString.Invariant($"[{Time.TotalMilliseconds:0.0000} ms]{chip} {Message}{repeats}");
    }
}
