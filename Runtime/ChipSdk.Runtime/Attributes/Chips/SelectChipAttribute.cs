namespace ChipSdk;

/// <summary>The timing of a chip with a select line and a clock. Times are text with a unit, such as <c>"2.5us"</c>.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public abstract class SelectChipAttribute : Attribute
{
    private protected SelectChipAttribute()
    {
    }

    /// <summary>The shortest time that the clock is low, and high. The default is 5 µs.</summary>
    public string? WritePulse { get; set; }

    /// <summary>The longest time that the clock may be low or high within a frame. By default there is no limit.</summary>
    public string? MaxWritePulse { get; set; }

    /// <summary>How long the clock may rest before a frame is sent once more, where the chip's own limit is unknown.</summary>
    public string? ResendAfter { get; set; }

    /// <summary>The shortest time that the clock is low, and high, while the chip answers. The default is twice <see cref="WritePulse"/>.</summary>
    public string? ReadPulse { get; set; }

    /// <summary>How long data is steady before the clock rises. The default is <see cref="WritePulse"/>.</summary>
    public string? DataSetup { get; set; }

    /// <summary>How long data is steady after the clock rises. The default is <see cref="WritePulse"/>.</summary>
    public string? DataHold { get; set; }

    /// <summary>How long the select is low before the first clock edge. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectSetup { get; set; }

    /// <summary>How long the select stays low after the last clock edge. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectHold { get; set; }

    /// <summary>How long the select is high between frames. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectHigh { get; set; }

    /// <summary>How long the bus is quiet after power-on.</summary>
    public string? PowerOnDelay { get; set; }
}
