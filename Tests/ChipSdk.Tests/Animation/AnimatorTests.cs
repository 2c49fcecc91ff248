using ChipSdk.Tests.Drawing;

namespace ChipSdk.Tests.Animation;

public sealed class AnimatorTests : IDisposable
{
    private readonly TestClock _time = new();
    private readonly RecordingPanel _panel = new();

    public void Dispose() => _panel.Dispose();

    [Fact]
    public Task FramesComeAtASteadyRateAndLateOnesAreDropped() => Inline(async () =>
    {
        List<double> moments = [];
        Task run = new Animator(_panel, _time).RunAsync(elapsed =>
        {
            moments.Add(elapsed.TotalMilliseconds);
            return elapsed.TotalMilliseconds < 120;
        });
        Advance(19, 1, 23, 57, 20);
        await Finished(run);
        Assert.Equal([0, 20, 40, 100, 120], moments);
        Assert.Equal(5, _panel.Events.Count);
    });

    [Fact]
    public Task RefreshComesNowAndThenAcrossShortRuns() => Inline(async () =>
    {
        var animator = new Animator(_panel, _time) { RefreshInterval = TimeSpan.FromMilliseconds(40) };
        for (int i = 0; i < 4; i++)
        {
            Task run = animator.RunAsync(elapsed => elapsed == TimeSpan.Zero);
            Advance(20);
            await Finished(run);
        }

        Assert.Equal("..@3 ..@3 ..@3 ..@3 refresh ..@3 ..@3 ..@3 ..@3 refresh", string.Join(' ', _panel.Events));
    });

    [Fact]
    public async Task TheCallerGetsItsThreadBackEvenIfEveryFrameIsLate()
    {
        using var returned = new ManualResetEventSlim();
        int frames = 0;

        Task run = new Animator(_panel, _time).RunAsync(_ =>
        {
            Advance(50);
            Assert.True(frames == 0 || returned.Wait(TimeSpan.FromSeconds(20)));
            return ++frames < 3;
        });
        returned.Set();

        await run;
        Assert.Equal(3, frames);
    }

    [Fact]
    public async Task RefreshCanBeTurnedOff()
    {
        var animator = new Animator(_panel, _time) { RefreshInterval = Timeout.InfiniteTimeSpan };
        Advance(1_000_000);
        await animator.RunAsync(_ => false);
        Assert.Equal(["..@3"], _panel.Events);
    }

    [Fact]
    public Task AFadeDimsToDarkAndBack() => Inline(async () =>
    {
        Task run = new Animator(_panel, _time).PlayAsync(Fade());
        Advance(20, 20, 20, 20, 20, 20);
        await Finished(run);
        Assert.Equal("#.@3 #.@2 #.@1 ..@1 .#@1 .#@2 .#@3", string.Join(' ', _panel.Events));
    });

    [Fact]
    public Task AFadeAtTheLowestBrightnessDissolves() => Inline(async () =>
    {
        _panel.Brightness = 1;
        _panel.Frame.Fill();
        Task run = new Animator(_panel, _time).PlayAsync(Transition.Fade(_panel.Frame, _panel.Frame, TimeSpan.FromMilliseconds(40)));
        Advance(20, 20);
        await Finished(run);
        Assert.Equal("##@1 ##@1 ##@1", string.Join(' ', _panel.Events));
    });

    [Fact]
    public Task CancellingAFadeRestoresTheBrightness() => Inline(async () =>
    {
        using var stop = new CancellationTokenSource();
        Task run = new Animator(_panel, _time).PlayAsync(Fade(), stop.Token);
        Advance(40);
        Assert.Equal(1, _panel.Brightness);
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        Assert.Equal(3, _panel.Brightness);
    });

    [Fact]
    public Task AFadeThatFollowsACancelledOneEndsAtFullBrightness() => Inline(async () =>
    {
        using var stop = new CancellationTokenSource();
        Task first = new Animator(_panel, _time).PlayAsync(Fade(), stop.Token);
        Advance(40);

        // Callbacks run last first, so this one starts the second fade before the first has heard that it is cancelled.
        Task second = Task.CompletedTask;
        stop.Token.Register(() => second = new Animator(_panel, _time).PlayAsync(Fade()));
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        Advance(20, 20, 20, 20, 20, 20);
        await Finished(second);
        Assert.EndsWith("#.@3 #.@2 #.@1 ..@1 .#@1 .#@2 .#@3", string.Join(' ', _panel.Events));
    });

    [Fact]
    public Task ABrightnessSetDuringAFadeIsKept() => Inline(async () =>
    {
        Task run = new Animator(_panel, _time).PlayAsync(Fade());
        Advance(20);
        _panel.Brightness = 6;
        Advance(20, 20, 20, 20, 20);
        await Finished(run);
        Assert.Equal("#.@3 #.@2 #.@2 ..@1 .#@2 .#@4 .#@6", string.Join(' ', _panel.Events));
    });

    [Fact]
    public Task AFadeOnLevelsLeavesTheBrightnessAlone() => Inline(async () =>
    {
        using var panel = new RecordingPanel { Frame = Frame.Create(1, 1, FrameFormat.Gray) };
        Task run = new Animator(panel, _time).PlayAsync(Transition.Fade(panel.Frame, Art.Parse("#"), TimeSpan.FromMilliseconds(60)));
        Advance(20, 20, 20);
        await Finished(run);
        Assert.Equal("000000@3 555555@3 AAAAAA@3 FFFFFF@3", string.Join(' ', panel.Events));
    });

    [Fact]
    public Task AFaultEndsARunByDefault() => Inline(async () =>
    {
        Task run = new Animator(_panel, _time).PlayAsync(Fade());
        _panel.IsBroken = true;
        Advance(20);
        await Assert.ThrowsAsync<IOException>(() => Finished(run));
    });

    [Fact]
    public Task ARunCanContinueThroughAFaultWithItsTimeline() => Inline(async () =>
    {
        var animator = new Animator(_panel, _time) { ContinueOnFault = true, RefreshInterval = TimeSpan.FromMilliseconds(60) };
        animator.FaultBegan += (_, fault) => _panel.Events.Add($"({fault.Message}");
        animator.FaultEnded += (_, _) => _panel.Events.Add("mended)");
        Task run = animator.PlayAsync(Fade());
        _panel.IsBroken = true;
        Advance(20, 20, 20, 20);
        Assert.Equal("broken", animator.Fault?.Message);
        _panel.IsBroken = false;
        Advance(20, 20);
        await Finished(run);
        Assert.Null(animator.Fault);
        Assert.Equal("#.@3 (broken #.@2 #.@1 ..@1 refresh .#@1 .#@2 mended) .#@3 refresh", string.Join(' ', _panel.Events));
    });

    [Fact]
    public async Task TheCallbacksOwnIOExceptionIsNoBusFault()
    {
        var animator = new Animator(_panel, _time) { ContinueOnFault = true };
        await Assert.ThrowsAsync<FileNotFoundException>(() => animator.RunAsync(_ => throw new FileNotFoundException()));
    }

    [Fact]
    public async Task ACancelledTokenDrawsNothing()
    {
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => new Animator(_panel, _time).PlayAsync(new Marquee("a"), new CancellationToken(true)));
        Assert.Empty(_panel.Events);
    }

    [Fact]
    public void AWrongIntervalIsNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("FrameInterval", () => new Animator(_panel) { FrameInterval = TimeSpan.Zero });
        Assert.Throws<ArgumentOutOfRangeException>("RefreshInterval", () => new Animator(_panel) { RefreshInterval = TimeSpan.Zero });
    }

    /// <summary>Leaves xunit's synchronization context, so that each tick runs its frame before <see cref="Advance"/> goes on.</summary>
    private static Task Inline(Func<Task> test) => Task.Run(test);

    private static Task Finished(Task run)
    {
        Assert.True(run.IsCompleted);
        return run;
    }

    private static Transition Fade() => Transition.Fade(Art.Parse("#."), Art.Parse(".#"), TimeSpan.FromMilliseconds(120));

    private void Advance(params int[] milliseconds)
    {
        foreach (int step in milliseconds)
        {
            _time.Jump(TimeSpan.FromMilliseconds(step));
        }
    }

    private sealed class RecordingPanel : IDimmablePanel
    {
        public List<string> Events { get; } = [];

        public Frame Frame { get; init; } = new(2, 1);

        public bool IsBroken { get; set; }

        public int Brightness
        {
            get;
            set
            {
                field = value;
                UseBus(null);
            }
        } = 3;

        public void Flush() => UseBus($"{Frame.ToString().Trim()}@{Brightness}");

        public void Refresh() => UseBus("refresh");

        public void Dispose() => Events.Clear();

        private void UseBus(string? what)
        {
            if (what is not null)
            {
                Events.Add(what);
            }

            if (IsBroken)
            {
                throw new IOException("broken");
            }
        }
    }
}
