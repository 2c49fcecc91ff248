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
    public Task ARunKeepsItsTimelineThroughAShortFault() => Inline(async () =>
    {
        var animator = new Animator(_panel, _time);
        animator.FaultBegan += (_, fault) => _panel.Events.Add($"({fault.Message}");
        animator.FaultEnded += (_, _) => _panel.Events.Add("mended)");
        Task run = animator.RunAsync(elapsed =>
        {
            _panel.Frame[0, 0] = elapsed.Milliseconds % 40 == 0 ? Ink.On : Ink.Off;
            return elapsed.Milliseconds < 80;
        });
        _panel.IsBroken = true;
        Advance(20, 20);
        Assert.Equal("broken", animator.Fault?.Message);
        _panel.IsBroken = false;
        Advance(20, 20);
        await Finished(run);
        Assert.Null(animator.Fault);
        Assert.Equal("#. .. (broken #. .. mended) #.", string.Join(' ', _panel.Events));
    });

    [Fact]
    public Task APanelThatStaysSilentEndsEvenAShortRunAfterFiveSeconds() => Inline(async () =>
    {
        _panel.IsBroken = true;
        int drawn = 0;
        Task run = new Animator(_panel, _time).RunAsync(_ => ++drawn < 3);

        Advance(5000);
        Assert.False(run.IsCompleted);
        Advance(20);

        await Assert.ThrowsAsync<IOException>(() => Finished(run));
        Assert.Equal(3, drawn);
    });

    [Fact]
    public Task WithContinueOnFaultARunOnASilentPanelEndsOnTime() => Inline(async () =>
    {
        _panel.IsBroken = true;
        Task run = new Animator(_panel, _time) { ContinueOnFault = true }.RunAsync(elapsed => elapsed.TotalSeconds < 8);

        Advance(7980);
        Assert.False(run.IsCompleted);
        Advance(20);

        await Finished(run);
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
    }

    /// <summary>Leaves xunit's synchronization context, so that each tick runs its frame before <see cref="Advance"/> goes on.</summary>
    private static Task Inline(Func<Task> test) => Task.Run(test);

    private static Task Finished(Task run)
    {
        Assert.True(run.IsCompleted);
        return run;
    }

    private void Advance(params int[] milliseconds)
    {
        foreach (int step in milliseconds)
        {
            _time.Jump(TimeSpan.FromMilliseconds(step));
        }
    }

    private sealed class RecordingPanel : IPanel
    {
        public List<string> Events { get; } = [];

        public Frame Frame { get; } = new(2, 1);

        public bool IsBroken { get; set; }

        public void Flush()
        {
            Events.Add(Frame.ToString().Trim());
            if (IsBroken)
            {
                throw new IOException("broken");
            }
        }

        public void Refresh() => Events.Add("refresh");

        public void Dispose() => Events.Clear();
    }
}
