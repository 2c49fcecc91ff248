namespace ChipSdk.Simulation;

/// <summary>A capture is damaged, is in no known format, or lacks a signal.</summary>
public sealed class CaptureException : IOException
{
    internal CaptureException(string message, long line = 0)
        : base(line > 0 ? $"Line {line}: {message}" : message) => Line = line;

    /// <summary>The line of the file that is at fault, from 1; 0 if the fault is in no one line.</summary>
    public long Line { get; }
}
