namespace ChipSdk.Tests.Animation;

/// <summary>On the system's clock, and off xunit's context as in a console program or a service. Nothing here depends on speed.</summary>
public class FrameLoopTests
{
    private static readonly TimeSpan s_interval = TimeSpan.FromMilliseconds(2);
    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(1);

    [Fact]
    public async Task FramesAfterTheFirstComeInWholeIntervalsOnOneBackgroundThreadOutsideThePool()
    {
        List<(TimeSpan Elapsed, Thread Thread, bool IsOwn)> frames = [];

        await Run(s_interval, elapsed =>
        {
            frames.Add((elapsed, Thread.CurrentThread, Thread.CurrentThread is { IsThreadPoolThread: false, IsBackground: true }));
            return frames.Count < 5;
        });

        Assert.Equal([false, true, true, true, true], frames.Select(frame => frame.IsOwn));
        Assert.Single(frames[1..].Select(frame => frame.Thread).Distinct());
        Assert.All(frames, frame => Assert.Equal(0, frame.Elapsed.Ticks % s_interval.Ticks));
        Assert.All(frames.Zip(frames[1..]), pair => Assert.True(pair.First.Elapsed < pair.Second.Elapsed));
    }

    [Fact]
    public async Task CancellingEndsTheWaitForAFrame()
    {
        using var stop = new CancellationTokenSource();

        Task run = Run(TimeSpan.FromDays(1), _ =>
        {
            stop.CancelAfter(TimeSpan.FromMilliseconds(50));
            return true;
        }, stop.Token);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
    }

    [Fact]
    public Task AFramesExceptionEndsTheRun() =>
        Assert.ThrowsAsync<FormatException>(() => Run(s_interval, elapsed => elapsed == TimeSpan.Zero ? true : throw new FormatException()));

    private static Task Run(TimeSpan interval, Func<TimeSpan, bool> showFrame, CancellationToken stop = default) =>
        Task.Run(() => FrameLoop.RunAsync(interval, TimeProvider.System, showFrame, stop), CancellationToken.None)
            .WaitAsync(s_patience, CancellationToken.None);
}
