namespace ChipSdk.Simulation;

/// <summary>
/// What a capture does not say for itself. A signal that is not named here is found by its usual names, in any case.
/// A number alone, such as <c>"2"</c>, names <c>Channel 2</c> or <c>D2</c>.
/// </summary>
public sealed record CaptureOptions
{
    /// <summary>The write clock.</summary>
    public string? Wr { get; init; }

    /// <summary>The read clock.</summary>
    public string? Rd { get; init; }

    /// <summary>The serial bus's data line.</summary>
    public string? Data { get; init; }

    /// <summary>The line on which the chips answer, for chips that have one apart from their data line.</summary>
    public string? DataOut { get; init; }

    /// <summary>Each chip's select in the panel's order, or the input of the shift register that selects them.</summary>
    public IReadOnlyList<string> Selects { get; init; } = [];

    /// <summary>The clock of the shift register that selects the chips.</summary>
    public string? ShiftClock { get; init; }

    /// <summary>The I2C clock.</summary>
    public string? Scl { get; init; }

    /// <summary>The I2C data line.</summary>
    public string? Sda { get; init; }

    /// <summary>
    /// Each chip's I2C address in the panel's order. Without them a lone chip is the first that answers, and several count up from the
    /// lowest.
    /// </summary>
    public IReadOnlyList<int> I2cAddresses { get; init; } = [];

    /// <summary>The samples a second, from 1 to 1e12, for a file that does not say.</summary>
    public double? SampleRate
    {
        get;
        init => field = value is null or (>= 1 and <= 1e12) ? value : throw Argument.NotAllowed(value, "from 1 to 1e12", nameof(SampleRate));
    }

    /// <summary>The voltage above which an analogue channel is high. By default it is halfway between the channel's own low and high.</summary>
    public double? Threshold
    {
        get;
        init => field = value is null or (>= -1e6 and <= 1e6) ? value : throw Argument.NotAllowed(value, "from -1e6 to 1e6", nameof(Threshold));
    }

    /// <summary>The bit order that the analyser was set to, for a table of SPI bytes. By default it is the chip's own.</summary>
    public BitOrder? TableBitOrder { get; init; }

    /// <summary>The bits in each word of such a table, from 1 to 64. By default its values tell.</summary>
    public int? TableWordBits
    {
        get;
        init => field = value is null or (>= 1 and <= 64) ? value : throw Argument.NotAllowed(value, "from 1 to 64", nameof(TableWordBits));
    }

    /// <summary>
    /// Whether the chips were just powered when the capture began. Otherwise a chip
    /// whose start-up is not in the capture is taken to be running as the panel sets it up.
    /// </summary>
    public bool FromPowerOn { get; init; }

    /// <summary>Takes each entry of the log as it is decoded. <see cref="BusCapture.Log"/> then stays empty.</summary>
    public Action<LogEntry>? OnLog { get; init; }

    /// <summary>Takes the picture, with its time, after each moment at which a chip was told something.</summary>
    internal Action<TimeSpan, Picture>? OnPicture { get; init; }

    /// <summary>Whether the user gave these as flags, such as <c>--wr</c>.</summary>
    internal bool AreFromCommandLine { get; init; }

    /// <summary>Returns what a message calls an option.</summary>
    internal string Name(string option) => AreFromCommandLine ? $"--{option}" : $"the {option} option";
}
