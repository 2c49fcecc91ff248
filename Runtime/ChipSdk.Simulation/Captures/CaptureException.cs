namespace ChipSdk.Simulation;

/// <summary>A capture is damaged, is in no known format, or lacks a signal.</summary>
public sealed class CaptureException : IOException
{
    internal CaptureException(string message, long line = 0)
        : base(line > 0 ? $"Line {line}: {message}" : message) => Line = line;

    /// <summary>The line of the file that is at fault, from 1; 0 if the fault is in no one line.</summary>
    public long Line { get; }

    internal static CaptureException NoRows() =>
        new("The file has a header, but no rows below it. Check that something was captured, and export again.");

    internal static CaptureException NoColumn(string label) => new($"The table has no column '{label}'. Export it with all its columns.");

    internal static CaptureException UnknownFormat() => new(
        "This is no capture that can be read. Give a sigrok session (.sr), or export from the analyser's or the oscilloscope's program "
        + "a VCD file, or a CSV file in UTF-8 of levels, voltages, or I2C or SPI bytes.");
}
