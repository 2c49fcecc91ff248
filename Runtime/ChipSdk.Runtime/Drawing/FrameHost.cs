namespace ChipSdk;

/// <summary>What a host and the things on its sign tell each other. On the frame, it reaches zones and callbacks alike.</summary>
internal sealed class FrameHost(TimeProvider time, TimeZoneInfo timeZone)
{
    /// <summary>The clock for whatever has none of its own.</summary>
    public TimeProvider Time => time;

    public TimeZoneInfo TimeZone => timeZone;

    /// <summary>Is set when an alert is drawn. The host clears it before each frame.</summary>
    public bool ShowsAlert { get; set; }
}
