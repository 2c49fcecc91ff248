namespace ChipSdk.Hosting;

/// <summary>
/// A message as data: the JSON form that HTTP, MQTT and the saved file share. Times are in seconds, and null means the default.
/// </summary>
public sealed record MessageData
{
    /// <summary>The text. It may be left out if there is an icon or a progress bar.</summary>
    public string? Text { get; init; }

    /// <summary>The name by which the message is replaced or removed. By default the sign makes one up.</summary>
    public string? Id { get; init; }

    /// <summary>A colour's name, or <c>#RRGGBB</c>.</summary>
    public string? Color { get; init; }

    /// <summary>The name of an image in the folder <c>Sign:IconFolder</c>, without its extension.</summary>
    public string? Icon { get; init; }

    /// <summary>The length of a progress bar, from 0 to 100.</summary>
    public double? Progress { get; init; }

    /// <summary>The bar's colour.</summary>
    public string? ProgressColor { get; init; }

    /// <summary>How long the message stands still.</summary>
    public double? Hold { get; init; }

    /// <summary>How long after it is added it expires.</summary>
    public double? Lifetime { get; init; }

    /// <summary>How many turns it has in all.</summary>
    public int? Repeat { get; init; }

    /// <summary>How often it scrolls past in one turn.</summary>
    public int? Passes { get; init; }

    /// <summary>The speed of scrolling, in pixels a second.</summary>
    public double? Speed { get; init; }

    /// <summary>The name of the effect with which it enters, such as <c>scroll-up</c>.</summary>
    public string? Entry { get; init; }

    /// <summary>The name of the effect with which it leaves.</summary>
    public string? Exit { get; init; }

    /// <summary><c>line</c>, <c>rows</c> or <c>wrap</c>.</summary>
    public string? Layout { get; init; }

    /// <summary>A higher priority goes first, and interrupts a lower one.</summary>
    public int? Priority { get; init; }
}
