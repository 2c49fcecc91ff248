namespace ChipSdk.Simulation;

/// <summary>One thing that a chip was told or asked, in the datasheet's words.</summary>
public sealed record LogEntry
{
    internal LogEntry(int chip, long nanoseconds, string text)
    {
        Chip = chip;
        Time = Nanoseconds.ToTimeSpan(nanoseconds);
        Text = text;
    }

    /// <summary>The number of the chip.</summary>
    public int Chip { get; }

    /// <summary>When the last bit arrived.</summary>
    public TimeSpan Time { get; }

    /// <summary>A command such as <c>PwmDuty(8)</c>, or RAM words in hexadecimal such as <c>write at 0x10: 1 F</c>.</summary>
    public string Text { get; }

    /// <summary>Returns the chip and the text, such as <c>chip 1: PwmDuty(8)</c>.</summary>
    public override string ToString() => $"chip {Chip}: {Text}";
}
