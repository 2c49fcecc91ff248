using ChipSdk.Boards;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Animation;

/// <summary>Runs an animator on generated panels. Each test leaves xunit's synchronization context, so that a tick runs its frame at once.</summary>
public partial class AnimatedPanelTests
{
    private static readonly TimeSpan s_interval = TimeSpan.FromMilliseconds(20);

    private readonly TestClock _time = new();

    [Fact]
    public Task AHealthyChipKeepsMovingAndADeadOneRejoins() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Pair>();
        var animator = new Animator(sim.Panel, _time);
        List<string> log = [];
        animator.FaultBegan += (_, fault) => log.Add($"chip {((ChipIOException)fault).Chip} failed");
        animator.FaultEnded += (_, _) => log.Add("mended");
        Task run = animator.RunAsync(elapsed =>
        {
            int length = (int)(elapsed / s_interval);
            sim.Panel.Frame.FillRectangle(0, 0, length, 1);
            sim.Panel.Frame.FillRectangle(8, 0, length, 1);
            return length < 4;
        });

        sim.Faults.CutPower(0);
        for (int frame = 1; frame <= 4; frame++)
        {
            if (frame == 3)
            {
                sim.Faults.RestorePower(0);
            }

            _time.Advance(s_interval);
            log.Add(sim.Picture.ToString()[..16]);
        }

        Assert.True(run.IsCompletedSuccessfully);
        Assert.Equal(["chip 0 failed", "........#.......", "........##......", "mended", "###.....###.....", "####....####...."], log);
    });

    [Fact]
    public Task ADeadChipNeitherEndsARunNorCutsItsCallbackShort() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Pair>();
        sim.Faults.CutPower(0);
        Task run = new Animator(sim.Panel, _time) { FrameInterval = TimeSpan.FromSeconds(1) }.RunAsync(elapsed =>
        {
            sim.Panel.Brightness = 1 + elapsed.Seconds;
            sim.Panel.Frame[8 + elapsed.Seconds, 0] = Ink.On;
            return elapsed.Seconds < 7;
        });

        _time.Advance(TimeSpan.FromSeconds(7));

        Assert.True(run.IsCompletedSuccessfully);
        Assert.Equal(("........########", 8), (sim.Picture.ToString()[..16], sim.Chips[1].Brightness));
        Assert.Throws<ChipIOException>(sim.Panel.Flush);
    });

    [Fact]
    public Task ARunThrowsWhenEveryChipHasBeenDeadForFiveSeconds() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Pair>();
        sim.Faults.CutPower(0);
        Task run = new Animator(sim.Panel, _time) { FrameInterval = TimeSpan.FromSeconds(1) }.PlayAsync(new Marquee("Open"));
        _time.Advance(TimeSpan.FromSeconds(20));

        sim.Faults.CutPower(1);
        _time.Advance(TimeSpan.FromSeconds(5));
        Assert.False(run.IsCompleted);
        _time.Advance(TimeSpan.FromSeconds(3));

        Assert.Equal([0, 1], Assert.IsType<ChipIOException>(run.Exception?.InnerException).FailedChips);
    });

    [Fact]
    public Task ALastPictureThatFailsIsSentAgain() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Pair>();
        sim.Faults.FailTransfer();
        sim.Panel.Frame[3, 3] = Ink.On;

        Task run = new Animator(sim.Panel, _time).RunAsync(_ => false);
        _time.Advance(s_interval);

        Assert.True(run.IsCompletedSuccessfully);
        Assert.Equal(Ink.On, sim.Picture[3, 3]);
    });

    [Fact]
    public Task ShortRunsOfNewAnimatorsDoNotPutTheRefreshOff() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Sure3208>();
        sim.Panel.Frame[3, 3] = Ink.On;
        sim.Faults.BrownOut(0);
        List<bool> lit = [];
        for (int second = 0; second < 4; second++)
        {
            var animator = new Animator(sim.Panel, _time) { RefreshInterval = TimeSpan.FromSeconds(3) };
            _ = animator.RunAsync(elapsed => elapsed.Seconds < 1);
            _time.Advance(TimeSpan.FromSeconds(1));
            lit.Add(sim.Picture[3, 3] == Ink.On);
        }

        Assert.Equal([false, false, true, true], lit);
        Assert.Equal(TimeSpan.FromSeconds(3), new Animator(sim.Panel).RefreshInterval);
    });

    [Fact]
    public async Task AnAnimationOnAPanelWithNoMatrixIsRefused()
    {
        using var sim = Simulator.Start<Adafruit7Segment>();

        var marquee = new Marquee("12") { Mode = MarqueeMode.Once };
        Exception refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => new Animator(sim.Panel).PlayAsync(marquee));

        Assert.StartsWith("Adafruit7Segment has no matrix, so a Marquee would show nothing.", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public Task AFrameAllocatesNothing() => Task.Run(() =>
    {
        var time = new TestClock();
        using var device = new Fakes.FakeI2c(0x70);
        using var panel = new AdafruitMini8x8(device);
        var animator = new Animator(panel, time) { ContinueOnFault = true, RefreshInterval = 4 * s_interval };
        Frame lit = panel.Frame.CreateBlank();
        lit.Fill();
        Task run = animator.PlayAsync(Transition.Fade(lit, panel.Frame, 40 * s_interval));
        time.Advance(10 * s_interval);

        long before = GC.GetAllocatedBytesForCurrentThread();
        time.Advance(29 * s_interval);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        time.Advance(s_interval);
        Assert.True(run.IsCompletedSuccessfully);
    });

    [Panel(16, 8)]
    [Tile<AdafruitMini8x8>(0, 0, Across = 2)]
    internal sealed partial class Pair;
}
