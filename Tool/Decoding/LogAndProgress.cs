using System.Globalization;
using System.Text;
using ChipSdk.Simulation;

namespace ChipSdk.Tool.Decoding;

/// <summary>Prints the log as it is decoded, and the progress. They may share a terminal, so one class keeps them apart.</summary>
internal sealed class LogAndProgress(Host host, long totalBytes) : IDisposable
{
    private readonly TimeSpan _interval = TimeSpan.FromSeconds(host.ErrorIsTerminal ? 0.2 : 2);
    private readonly StringBuilder _waitingLog = new();
    private long _lastReport = host.Time.GetTimestamp();
    private string _shownProgress = "";

    // One write for each block of the capture is far quicker than one for each line.
    public void Log(LogEntry entry) =>
        _waitingLog.AppendLine(CultureInfo.InvariantCulture, $"[{entry.Time.TotalMilliseconds:0.0000} ms] {entry}");

    public void Print(string line) => _waitingLog.AppendLine(line);

    public void Advance(long bytes)
    {
        WriteLog();
        if (host.Time.GetElapsedTime(_lastReport) < _interval)
        {
            return;
        }

        _lastReport = host.Time.GetTimestamp();
        string progress = totalBytes > 0
            ? string.Create(CultureInfo.InvariantCulture, $"Decoding: {100 * bytes / totalBytes}% of {totalBytes / 1e6:0.0} MB")
            : string.Create(CultureInfo.InvariantCulture, $"Decoding: {bytes / 1e6:0.0} MB");
        if (host.ErrorIsTerminal)
        {
            host.Error.Write($"\r{progress}");
            _shownProgress = progress;
        }
        else
        {
            host.Error.WriteLine(progress);
        }
    }

    public void Dispose()
    {
        EraseProgress();
        WriteLog();
    }

    private void WriteLog()
    {
        if (_waitingLog.Length == 0)
        {
            return;
        }

        if (host.Columns is not null)
        {
            EraseProgress();
        }

        host.Out.Write(_waitingLog);
        _waitingLog.Clear();
    }

    private void EraseProgress()
    {
        if (_shownProgress.Length > 0)
        {
            host.Error.Write($"\r{new string(' ', _shownProgress.Length)}\r");
            _shownProgress = "";
        }
    }
}
