using System.Globalization;
using ChipSdk.Simulation;

namespace ChipSdk.Web;

/// <summary>Reports a simulator's chips to one viewer. A log allocates, so a simulator that keeps none logs only while it is watched.</summary>
internal sealed class ChipWatch : IDisposable
{
    private const int LogLines = 100;
    private const int WordsInALine = 16;

    private readonly VirtualHardware _simulator;
    private readonly Queue<LogEntry> _log;

    public ChipWatch(VirtualHardware simulator)
    {
        _simulator = simulator;
        using (simulator.Circuit.Hold())
        {
            _log = new Queue<LogEntry>(simulator.Circuit.Journal.Entries.TakeLast(LogLines));
            simulator.Circuit.Journal.Logged += Keep;
        }
    }

    public DisplayReport Report()
    {
        LogEntry[] log;
        using (_simulator.Circuit.Hold())
        {
            log = [.. _log];
        }

        IEnumerable<string> lines = log.Select(entry => FormattableString.Invariant($"{entry.Time.TotalSeconds,9:0.000} s  {entry}"));
        string[] findings = [.. _simulator.Findings.Select(finding => finding.ToString())];
        return new DisplayReport([.. _simulator.Chips.Select(ReportOf)], findings, string.Join('\n', lines));
    }

    public void Dispose()
    {
        using (_simulator.Circuit.Hold())
        {
            _simulator.Circuit.Journal.Logged -= Keep;
        }
    }

    private static string SettingsOf(VirtualChip chip)
    {
        string level = chip.Description.Display == DisplayTechnology.Lcd
            ? (chip.Contrast > 0 ? $", contrast {chip.Contrast}" : "")
            : $", brightness {chip.Brightness}";
        return $"{(chip.IsLit ? "Lit" : "Dark")}, {chip.Mode.Rows} × {chip.Mode.Coms}{level}. {chip.Roles}";
    }

    private static string RamOf(VirtualChip chip)
    {
        string format = chip.Description.WordBits > 4 ? "X2" : "X";
        IEnumerable<string> words = chip.GetRam().Select(word => word.ToString(format, CultureInfo.InvariantCulture));
        return string.Join('\n', words.Chunk(WordsInALine).Select((line, number) => $"0x{number * WordsInALine:X2}  {string.Join(' ', line)}"));
    }

    private ChipReport ReportOf(VirtualChip chip, int number) =>
        new(chip.Description.Name, _simulator.Circuit.Chips[number].IsPowered, SettingsOf(chip), RamOf(chip));

    private void Keep(LogEntry entry)
    {
        _log.Enqueue(entry);
        if (_log.Count > LogLines)
        {
            _log.Dequeue();
        }
    }
}
