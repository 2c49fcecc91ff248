using ChipSdk.Boards;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Animation;

/// <summary>Each test leaves xunit's synchronization context, so that a tick runs its frame at once.</summary>
public sealed class AnimatorFadeTests : IDisposable
{
    private const string WholeFade = "#.@3 #.@2 #.@1 ..@1 .#@1 .#@2 .#@3";

    private readonly TestClock _time = new();
    private readonly Simulator<Sure3208> _sim = Simulator.Start<Sure3208>();

    public AnimatorFadeTests() => _sim.Panel.Brightness = 3;

    private string Shown => $"{_sim.Picture.ToString()[..2]}@{_sim.Chips[0].Brightness}";

    public void Dispose() => _sim.Dispose();

    [Fact]
    public Task AFadeDimsTheChipToDarkAndBackAndLeavesTheSettingAlone() => Task.Run(() =>
    {
        Task run = Play();

        Assert.Equal("#.@3 #.@2 #.@1", Watch(frames: 2));
        Assert.Equal((3, 3), (_sim.Panel.Brightness, _sim.Panel.GetBrightness(0)));
        Assert.Equal("#.@1 ..@1 .#@1 .#@2 .#@3", Watch(frames: 4));
        Assert.True(run.IsCompletedSuccessfully);
    });

    [Fact]
    public Task AFadeAtTheLowestBrightnessDissolves() => Task.Run(() =>
    {
        _sim.Panel.Brightness = 1;
        Frame frame = _sim.Panel.Frame;
        frame.Fill();

        _ = new Animator(_sim.Panel, _time).PlayAsync(Transition.Fade(frame, frame, TimeSpan.FromMilliseconds(40)));

        Assert.Equal("##@1 ##@1 ##@1", Watch(frames: 2));
    });

    [Fact]
    public Task CancellingAFadeRestoresTheBrightness() => Task.Run(async () =>
    {
        using var stop = new CancellationTokenSource();
        Task run = Play(stop.Token);
        Watch(frames: 2);

        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        Assert.Equal("#.@3", Shown);
    });

    [Fact]
    public Task ACancelledFadeDoesNotDisturbTheNext() => Task.Run(async () =>
    {
        using var stop = new CancellationTokenSource();
        Task first = Play(stop.Token);
        _ = Play();
        Watch(frames: 2);

        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        Assert.Equal("#.@1 ..@1 .#@1 .#@2 .#@3", Watch(frames: 4));
    });

    [Fact]
    public Task ABrightnessSetDuringAFadeIsFadedAndKept() => Task.Run(() =>
    {
        _ = Play();
        Watch(frames: 1);

        _sim.Panel.Brightness = 6;

        Assert.Equal("#.@4 #.@2 ..@1 .#@2 .#@4 .#@6", Watch(frames: 5));
    });

    [Fact]
    public Task ARefreshDuringAFadeKeepsItsLevel() => Task.Run(() =>
    {
        _sim.Panel.RefreshInterval = TimeSpan.FromMilliseconds(10);

        _ = Play();

        Assert.Equal(WholeFade, Watch(frames: 6));
    });

    [Fact]
    public Task AFadeOnLevelsLeavesTheBrightnessAlone() => Task.Run(() =>
    {
        using var sim = Simulator.Start<UnicornHatMini>();
        Frame frame = sim.Panel.Frame;
        int before = sim.Chips[0].Brightness;

        _ = new Animator(sim.Panel, _time).PlayAsync(Transition.Fade(frame, frame, TimeSpan.FromMilliseconds(80)));
        _time.Advance(TimeSpan.FromMilliseconds(40));

        Assert.Equal(before, sim.Chips[0].Brightness);
    });

    private Task Play(CancellationToken stop = default)
    {
        Frame from = _sim.Panel.Frame.CreateBlank();
        Frame to = _sim.Panel.Frame.CreateBlank();
        from[0, 0] = to[1, 0] = Ink.On;
        return new Animator(_sim.Panel, _time).PlayAsync(Transition.Fade(from, to, TimeSpan.FromMilliseconds(120)), stop);
    }

    /// <summary>Returns what is shown now, and after each of some frames.</summary>
    private string Watch(int frames)
    {
        List<string> shown = [Shown];
        for (int frame = 0; frame < frames; frame++)
        {
            _time.Advance(TimeSpan.FromMilliseconds(20));
            shown.Add(Shown);
        }

        return string.Join(' ', shown);
    }
}
