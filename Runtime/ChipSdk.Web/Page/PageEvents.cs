using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ChipSdk.Web;

/// <summary>
/// One viewer's stream. It looks at the displays at its own pace and sends what has changed,
/// so a slow viewer skips pictures, and the panel never knows that it is watched.
/// </summary>
internal sealed class PageEvents(PageContent content) : IDisposable
{
    private const int LooksForAReport = 16;
    private const int LooksForASignOfLife = 125;

    /// <summary>More often than the 50 frames a second of an animator, so that none is missed.</summary>
    private static readonly TimeSpan s_lookInterval = TimeSpan.FromMilliseconds(16);

    private readonly Dictionary<string, string> _sent = [];
    private PageDisplay[] _displays = [];
    private ChipWatch?[] _watches = [];

    public static async IAsyncEnumerable<SseItem<string>> StreamAsync(PageContent content, [EnumeratorCancellation] CancellationToken ending)
    {
        using var viewer = new PageEvents(content);
        using var timer = new PeriodicTimer(s_lookInterval);
        using CancellationTokenRegistration stop = ending.Register(timer.Dispose);
        long start = Stopwatch.GetTimestamp();
        for (long look = 0; await timer.WaitForNextTickAsync(CancellationToken.None); look++)
        {
            foreach ((string name, string json) in viewer.Look(look, Stopwatch.GetElapsedTime(start)))
            {
                if (viewer._sent.GetValueOrDefault(name) != json)
                {
                    viewer._sent[name] = json;
                    yield return new SseItem<string>(json, name);
                }
            }
        }
    }

    public void Dispose()
    {
        foreach (ChipWatch? watch in _watches)
        {
            watch?.Dispose();
        }
    }

    private IEnumerable<(string Name, string Json)> Look(long look, TimeSpan time)
    {
        PageDisplay[] displays = content.Displays;
        bool isNew = displays != _displays;
        if (isNew)
        {
            Dispose();
            _sent.Clear();
            _displays = displays;
            _watches = [.. displays.Select(display => display.Simulator is null ? null : new ChipWatch(display.Simulator))];
            var layout = new PageLayout([.. displays.Select(display => display.Describe())], content.HasSign);
            yield return ("layout", JsonSerializer.Serialize(layout, PageJson.Default.PageLayout));
        }

        DisplayPicture[] pictures = [.. displays.Select(display => display.TakePicture(time))];
        yield return ("pictures", JsonSerializer.Serialize(pictures, PageJson.Default.DisplayPictureArray));
        yield return ("problem", JsonSerializer.Serialize(content.Problem, PageJson.Default.String));
        if (isNew || look % LooksForAReport == 0)
        {
            DisplayReport[] reports = [.. _watches.Select(watch => watch?.Report() ?? new DisplayReport([], [], ""))];
            yield return ("reports", JsonSerializer.Serialize(reports, PageJson.Default.DisplayReportArray));
            yield return ("alive", $"{look / LooksForASignOfLife}");
        }
    }
}
