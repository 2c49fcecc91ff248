using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>Steps through a logic analyser's file, one moment at a time, in constant memory.</summary>
internal abstract partial class CaptureReader(CaptureFile file)
{
    /// <summary>The latest time, in nanoseconds: some thirty years, which leaves room to add to it.</summary>
    public const long MaxTime = 1_000_000_000_000_000_000;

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
    public virtual long CutShortAt { get; protected set; }

    /// <summary>Whether the edges were measured, and not made up from decoded bytes.</summary>
    public virtual bool HasEdges => true;

    /// <summary>What had to be assumed or left out so far, a sentence each.</summary>
    public List<string> Notes { get; } = [];

    public CaptureFile File => file;

    /// <summary>Tells the format from the content, and reads the header. Knowing the chip helps to read a table of bytes.</summary>
    public static CaptureReader Open(CaptureFile file, CaptureOptions options, ChipDescription? chip = null)
    {
        double sampleRate = options.SampleRate ?? 0;
        if (file.Head.AsSpan().StartsWith("PK\u0003\u0004"u8))
        {
            try
            {
                return new SigrokReader(file, sampleRate);
            }
            catch (InvalidDataException)
            {
                throw new CaptureException("The file begins as a sigrok session, but is cut short or damaged. Save or copy it again.");
            }
        }

        string head = file.ReadHead().ReadToEnd();
        if (string.IsNullOrWhiteSpace(head))
        {
            throw new CaptureException("The file is empty.");
        }

        if (VcdKeyword().IsMatch(head))
        {
            return new VcdReader(file, sampleRate);
        }

        var preamble = new CsvPreamble(file.ReadHead());
        return preamble.Table is null ? new CsvReader(file, preamble, sampleRate) : new TableReader(file, preamble, options, chip);
    }

    /// <summary>Begins a reading, and says which signals will be asked for. Voltages may be read again, from a file that can seek.</summary>
    public virtual void Follow(IReadOnlyCollection<int> signals)
    {
    }

    /// <summary>Moves to the next moment. Returns false at the end.</summary>
    public abstract bool Read();

    /// <summary>Returns a signal's level at the current moment. An undriven line is high, since these buses have pull-ups.</summary>
    public abstract Level LevelOf(int signal);

    /// <summary>Whether a signal holds voltages, as far as the start of the file shows.</summary>
    public virtual bool IsAnalog(int signal) => false;

    /// <summary>Returns a signal's voltage at the current moment: NaN where the file has a gap, and null where it has no number.</summary>
    public virtual double? VoltsOf(int signal) => null;

    [GeneratedRegex(@"(^|\r)[ \t]*\$(date|version|comment|timescale|scope|var|enddefinitions)\b", RegexOptions.Multiline)]
    private static partial Regex VcdKeyword();
}
