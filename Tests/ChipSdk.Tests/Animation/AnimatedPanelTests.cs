using ChipSdk.Boards;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Animation;

/// <summary>Runs an animator on generated panels. Each test leaves xunit's synchronization context, so that a tick runs its frame at once.</summary>
public partial class AnimatedPanelTests
{
    private static readonly TimeSpan s_interval = TimeSpan.FromMilliseconds(20);

    private readonly TestClock _time = new();

    [Fact]
    public Task ABrightnessIsKeptEvenIfTheFadeIsAtThatVeryLevel() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Sure3208>();
        sim.Panel.Frame.Fill();
        Task run = new Animator(sim.Panel, _time).PlayAsync(Transition.Fade(sim.Panel.Frame, sim.Panel.Frame, 8 * s_interval));
        _time.Advance(3 * s_interval);
        Assert.Equal(4, sim.Picture.GetBrightness(0, 0));

        sim.Panel.Brightness = 4;
        _time.Advance(5 * s_interval);

        Assert.True(run.IsCompletedSuccessfully);
        Assert.Equal((4, 4), (sim.Panel.Brightness, sim.Picture.GetBrightness(0, 0)));
    });

    [Fact]
    public Task AHealthyChipKeepsMovingAndADeadOneRejoins() => Task.Run(() =>
    {
        using var sim = Simulator.Start<Pair>();
        var animator = new Animator(sim.Panel, _time) { ContinueOnFault = true };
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
