using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;
using ChipSdk.Web;

namespace ChipSdk.Tool.Showing;

/// <summary>Shows a display on a page, and builds it again whenever one of its files is saved.</summary>
/// <param name="page">Takes each mistake, to show over the last good picture.</param>
/// <param name="files">Gives the paths of the files that have been read so far.</param>
/// <param name="load">Reads them, and returns what shows the display until it is cancelled.</param>
internal sealed class EditLoop(PageContent page, Func<IEnumerable<string>> files, Func<Func<CancellationToken, Task>> load)
{
    /// <summary>Looking works on every file system, and with every editor's way of saving.</summary>
    private static readonly TimeSpan s_lookInterval = TimeSpan.FromMilliseconds(100);

    private string _loadedVersions = "";
    private bool _hasFailed;

    /// <summary>Serves the page until it is cancelled. A mistake at the start is an error, since there is no picture yet.</summary>
    public async Task RunAsync(PanelPageOptions options, TextWriter notes, CancellationToken cancellation)
    {
        Func<CancellationToken, Task>? show = Load();
        using var server = new PanelPage(options, page);
        notes.WriteNote($"The display is at {server.Address} until you press Ctrl+C.");
        while (show is not null)
        {
            using var replaced = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            Task showing = ShowOrReportAsync(show, replaced.Token);
            show = await LoadNextAsync(showing, cancellation);
            await replaced.CancelAsync();
            await showing;
        }
    }

    private async Task<Func<CancellationToken, Task>?> LoadNextAsync(Task showing, CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested && !showing.IsFaulted)
        {
            await Task.Delay(s_lookInterval, CancellationToken.None);
            if (Versions() != _loadedVersions)
            {
                try
                {
                    return Load();
                }
                catch (Exception error) when (Failure.LinesOf(error) is string[] lines)
                {
                    page.Problem = string.Join('\n', lines);
                }
            }
        }

        return null;
    }

    private Func<CancellationToken, Task> Load()
    {
        DateTime start = DateTime.UtcNow;
        try
        {
            _hasFailed = true;
            Func<CancellationToken, Task> show = load();
            _hasFailed = false;
            page.Problem = "";
            return show;
        }
        finally
        {
            // A file that was saved while it was being read is read again.
            bool wasSaved = files().Select(File.GetLastWriteTimeUtc).Any(saved => saved > start && saved < DateTime.UtcNow);
            _loadedVersions = wasSaved ? "" : Versions();
        }
    }

    private async Task ShowOrReportAsync(Func<CancellationToken, Task> show, CancellationToken replaced)
    {
        try
        {
            await show(replaced);
        }
        catch (Exception error) when (page.Displays.Length > 0 && Failure.LinesOf(error) is string[] lines)
        {
            page.Problem = string.Join('\n', lines);
        }
    }

    private string Versions() =>
        string.Join(' ', files().Concat(_hasFailed ? FilesNearby() : []).Distinct().Select(path => File.GetLastWriteTimeUtc(path).Ticks));

    /// <summary>What mends a mistake may be a file that could not be found before.</summary>
    private IEnumerable<string> FilesNearby() => files()
        .Select(path => Path.GetDirectoryName(Path.GetFullPath(path))!)
        .Distinct()
        .Where(Directory.Exists)
        .SelectMany(Directory.GetFiles)
        .Where(path => SourceFile.IsGlassPath(path) || SourceFile.IsDefinitionPath(path) || SourceFile.IsCodePath(path));
}
