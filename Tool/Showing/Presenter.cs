using ChipSdk.Simulation;

namespace ChipSdk.Tool.Showing;

/// <summary>
/// Flushes content to a panel, and passes what its virtual chips show to the terminal or to a file. Real chips show themselves.
/// </summary>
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
            SaveGif(Output, [(picture, TimeSpan.FromSeconds(1))], CancellationToken.None);
        }
        else
        {
            picture.SavePng(Output, Style);
        }
    }

    public async Task PlayAsync(Motion motion, int? repeats, CancellationToken cancellation)
    {
        // The command line's handler of Ctrl+C is put in place only once the command has returned its task.
        await Task.Yield();
        if (Output is not null)
        {
            SaveGif(Output, PicturesOf(motion, motion.Steps, motion.Poster), cancellation);
            return;
        }

        using var view = new TerminalView(host.Out);
        if (simulation is null || view.IsLive)
        {
            await PlayLiveAsync(motion, repeats, view, cancellation);
            return;
        }

        // A pipe has nobody to watch it, or to press Ctrl+C.
        IEnumerable<TimeSpan> steps = Enumerable.Repeat(motion.Steps, repeats ?? 1).SelectMany(pass => pass);
        IEnumerable<(Picture Picture, TimeSpan Time)> pictures =
            PicturesOf(motion, motion.EndsEmpty ? steps.Append(TimeSpan.Zero) : steps, TimeSpan.Zero);
        foreach ((Picture picture, _) in pictures.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            view.Show(picture);
        }
    }

    private IEnumerable<(Picture Picture, TimeSpan Time)> PicturesOf(Motion motion, IEnumerable<TimeSpan> steps, TimeSpan start)
    {
        TimeSpan elapsed = start;
        foreach (TimeSpan step in steps)
        {
            motion.Draw(elapsed);
            yield return (Flush()!, step);
            elapsed += step;
        }
    }

    private void SaveGif(string path, IEnumerable<(Picture Picture, TimeSpan Time)> pictures, CancellationToken cancellation)
    {
        // The file appears only when the writer is disposed, so an exception leaves an older one as it was.
        var gif = new GifWriter(path, Style);
        foreach ((Picture picture, TimeSpan time) in pictures)
        {
            if (cancellation.IsCancellationRequested)
            {
                throw new ToolException($"Stopped. Nothing was saved to {path}.");
            }

            gif.Add(picture, time);
        }

        gif.Dispose();
    }

    private Task PlayLiveAsync(Motion motion, int? repeats, TerminalView view, CancellationToken cancellation)
    {
        long end = repeats is null ? long.MaxValue : long.CreateSaturating((Int128)motion.Duration.Ticks * repeats.Value);

        // Ctrl+C is the usual way to stop, so it ends the loop and is no error.
        var animator = new Animator(panel, host.Time) { FrameInterval = motion.FrameInterval };
        return animator.RunAsync(ShowMoment, CancellationToken.None);

        bool ShowMoment(TimeSpan elapsed)
        {
            motion.Draw(TimeSpan.FromTicks(Math.Min(elapsed.Ticks, motion.EndsEmpty ? end : end - 1)));
            if (Flush() is Picture picture)
            {
                view.Show(picture);
            }

            return elapsed.Ticks < end && !cancellation.IsCancellationRequested;
        }
    }

    private Picture? Flush()
    {
        panel.Flush();
        return simulation?.Picture;
    }
}
