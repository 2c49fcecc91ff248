using ChipSdk.Simulation;

namespace ChipSdk.Tool.Showing;

/// <summary>Flushes content to a panel, and passes what its virtual chips show to the terminal or to a file.</summary>
/// <param name="host">Gives the terminal and the clock.</param>
/// <param name="panel">The started panel.</param>
/// <param name="simulation">Its virtual chips; null if they are real, and so show themselves.</param>
internal sealed class Presenter(Host host, IPanel panel, VirtualHardware? simulation)
{
    /// <summary>The PNG or GIF to write; null for the terminal.</summary>
    public string? Output { get; init; }

    public PictureStyle? Style { get; init; }

    public static bool IsGif(string path) => path.EndsWith(".gif", StringComparison.OrdinalIgnoreCase);

    public void ShowStill(Content content, TextAlignment alignment)
    {
        content.DrawStill(alignment);
        if (Flush() is not Picture picture)
        {
            return;
        }

        if (Output is null)
        {
            using var view = new TerminalView(host.Out);
            view.Show(picture);
        }
        else if (IsGif(Output))
        {
            using var gif = new GifWriter(Output, Style);
            gif.Add(picture, TimeSpan.FromSeconds(1));
        }
        else
        {
            picture.SavePng(Output, Style);
        }
    }

    public async Task ScrollAsync(Content content, int stepsPerSecond, int? repeats, CancellationToken cancellation)
    {
        TimeSpan stepTime = TimeSpan.FromSeconds(1) / stepsPerSecond;
        using var view = new TerminalView(host.Out);
        if (Output is not null)
        {
            // The loop begins with the content at the left edge, since a preview shows only the first frame.
            using var gif = new GifWriter(Output, Style);
            Step(content, first: content.Room, content.ScrollSteps, picture => gif.Add(picture, stepTime), cancellation);
        }
        else if (simulation is not null && !view.IsLive)
        {
            // A pipe has nobody to watch it, or to press Ctrl+C.
            Step(content, first: 0, ((long)content.ScrollSteps * (repeats ?? 1)) + 1, view.Show, cancellation);
        }
        else
        {
            long lastStep = repeats is null ? long.MaxValue : (long)content.ScrollSteps * repeats.Value;
            await PlayAsync(content, stepTime, lastStep, view, cancellation);
        }
    }

    private void Step(Content content, int first, long count, Action<Picture> show, CancellationToken cancellation)
    {
        for (long step = first; step < first + count && !cancellation.IsCancellationRequested; step++)
        {
            content.DrawScrolled(step);
            show(Flush()!);
        }
    }

    private Task PlayAsync(Content content, TimeSpan stepTime, long lastStep, TerminalView view, CancellationToken cancellation)
    {
        // Ctrl+C is the usual way to stop, so it ends the loop and is no error.
        var animator = new Animator(panel, host.Time) { FrameInterval = stepTime };
        return animator.RunAsync(ShowMoment, CancellationToken.None);

        bool ShowMoment(TimeSpan elapsed)
        {
            long step = Math.Min(elapsed.Ticks / stepTime.Ticks, lastStep);
            content.DrawScrolled(step);
            if (Flush() is Picture picture)
            {
                view.Show(picture);
            }

            return step < lastStep && !cancellation.IsCancellationRequested;
        }
    }

    private Picture? Flush()
    {
        panel.Flush();
        return simulation?.Picture;
    }
}
