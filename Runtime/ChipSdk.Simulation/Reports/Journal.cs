using System.Globalization;
using System.Text;

namespace ChipSdk.Simulation;

/// <summary>Collects the log and the findings of one bus, in bounded memory.</summary>
internal sealed class Journal(int logCapacity)
{
    public const int MaxFindings = 1000;

    private readonly Queue<LogEntry> _log = new();
    private readonly List<string> _notes = [];
    private readonly List<(Finding First, long Count)> _findings = [];
    private readonly Dictionary<Mistake, int> _findingIndexes = [];
    private readonly Dictionary<int, Finding[]> _provisional = [];

    public event Action<LogEntry>? Logged;

    /// <summary>The time of the edge that is being handled, in nanoseconds.</summary>
    public long Now { get; set; }

    /// <summary>How far those times can be trusted.</summary>
    public TimingTolerance Tolerance { get; init; }

    /// <summary>Whether anyone wants the log. If not, its text need not be made.</summary>
    public bool IsLogging => logCapacity > 0 || Logged is not null;

    /// <summary>While it is set, this takes the findings, for a caller that cannot yet tell whether they count.</summary>
    public List<Finding>? HoldingBackIn { get; set; }

    public IEnumerable<LogEntry> Entries => _log;

    public IEnumerable<Finding> Findings =>
        _findings.Select(group => group.First with { Count = group.Count }).Concat(_provisional.Values.SelectMany(held => held));

    /// <summary>What was left out or let pass, though it is no mistake. A capture tells its reader.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>Adds a note once. Its text is fixed, so that there are few.</summary>
    public void Note(string sentence)
    {
        if (!_notes.Contains(sentence))
        {
            _notes.Add(sentence);
        }
    }

    public void Log(int chip, string text) => Add(new LogEntry(chip, Now, text));

    public void LogWords(int chip, long time, string title, ReadOnlySpan<byte> words, int wordBits)
    {
        StringBuilder text = new StringBuilder(title).Append(':');
        foreach (byte word in words)
        {
            text.Append(' ').Append(word.ToString(wordBits > 4 ? "X2" : "X", CultureInfo.InvariantCulture));
        }

        Add(new LogEntry(chip, time, text.ToString()));
    }

    public void Report(FindingKind kind, int? chip, string message, string variant = "") =>
        Report(new Finding(kind, chip, Now, message, variant));

    public void Report(Finding finding)
    {
        if (HoldingBackIn is not null)
        {
            HoldingBackIn.Add(finding);
            return;
        }

        if (_findings.Count >= MaxFindings && !_findingIndexes.ContainsKey(new(finding.Kind, finding.Chip, finding.Variant)))
        {
            string message = $"Only the first {MaxFindings} different findings are kept, and there were more.";
            finding = new Finding(FindingKind.TooManyFindings, null, Now, message);
        }

        if (!TryCountRepeat(finding.Kind, finding.Chip, finding.Variant))
        {
            _findingIndexes.Add(new(finding.Kind, finding.Chip, finding.Variant), _findings.Count);
            _findings.Add((finding, finding.Count));
        }
    }

    /// <summary>Counts a mistake if it was reported before. This allocates nothing, so it can run at every edge.</summary>
    public bool TryCountRepeat(FindingKind kind, int? chip, string variant)
    {
        if (!_findingIndexes.TryGetValue(new(kind, chip, variant), out int index))
        {
            return false;
        }

        _findings[index] = (_findings[index].First, _findings[index].Count + 1);
        return true;
    }

    /// <summary>Lists findings that the chip's next frame may still put right.</summary>
    public void AddProvisional(int chip, Finding[] findings) => _provisional[chip] = findings;

    public void SettleProvisional(int chip, bool isConfirmed)
    {
        if (_provisional.Remove(chip, out Finding[]? findings) && isConfirmed)
        {
            Array.ForEach(findings, Report);
        }
    }

    public void Clear()
    {
        _log.Clear();
        _findings.Clear();
        _findingIndexes.Clear();
        _provisional.Clear();
    }

    private void Add(LogEntry entry)
    {
        _log.Enqueue(entry);
        if (_log.Count > logCapacity)
        {
            _log.Dequeue();
        }

        Logged?.Invoke(entry);
    }

    /// <summary>Not a tuple, whose comparison allocates until the JIT has optimised it.</summary>
    private readonly record struct Mistake(FindingKind Kind, int? Chip, string Variant);
}
