using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Steps through a logic analyser's file, one moment at a time, in constant memory.</summary>
internal abstract partial class CaptureReader
{
    protected const int MaxSignals = 10_000;

    /// <summary>The latest time, in nanoseconds: some thirty years, which leaves room to add to it.</summary>
    protected const long MaxTime = 1_000_000_000_000_000_000;

    /// <summary>The time between the moments of a capture that has no usable times, in nanoseconds.</summary>
    protected const long UntimedStep = 1000;

    /// <summary>The names of the signals, as the file spells them.</summary>
    public abstract IReadOnlyList<string> Signals { get; }

    /// <summary>The time of the current moment in nanoseconds. It never goes back.</summary>
    public long Time { get; protected set; }

    /// <summary>Whether <see cref="Time"/> is measured, and not only counted up.</summary>
    public bool IsTimed { get; protected set; }

    /// <summary>The samples a second; 0 if it is not known.</summary>
    public double SampleRate { get; protected set; }

    /// <summary>How far a time may be off, in nanoseconds; 0 if times count as exact.</summary>
    public virtual long Resolution => SampleRate > 0 ? (long)Math.Ceiling(1e9 / SampleRate) : 0;

    /// <summary>The line in the middle of which the file ends; 0 if it ends well.</summary>
    public long CutShortAt { get; protected set; }

    /// <summary>Tells the format from the content, and reads the header.</summary>
    /// <param name="stream">The capture.</param>
    /// <param name="sampleRate">The samples a second, in place of what the file says; 0 for none.</param>
    public static CaptureReader Open(Stream stream, double sampleRate = 0)
    {
        var text = new CaptureText(stream);
        if (text.Ahead.IsWhiteSpace())
        {
            throw new CaptureException("The file is empty.");
        }

        if (text.Ahead.StartsWith("PK\u0003\u0004") || text.Ahead.StartsWith("<SALEAE>"))
        {
            throw new CaptureException("This is an analyser's session or binary file. Export the capture as VCD or CSV.");
        }

        if (text.Ahead[..Math.Min(text.Ahead.Length, 256)].Contains('\0'))
        {
            throw new CaptureException("This is a binary file, not a VCD or CSV capture.");
        }

        return VcdKeyword().IsMatch(text.Ahead) ? new VcdReader(text, sampleRate) : new CsvReader(text, sampleRate);
    }

    /// <summary>Moves to the next moment. Returns false at the end.</summary>
    public abstract bool Read();

    /// <summary>Returns a signal's level at the current moment. An undriven line is high, since these buses have pull-ups.</summary>
    public abstract Level LevelOf(int signal);

    [GeneratedRegex(@"(^|\r)[ \t]*\$(date|version|comment|timescale|scope|var|enddefinitions)\b", RegexOptions.Multiline)]
    private static partial Regex VcdKeyword();
}
