using System.Collections.Concurrent;
using System.Device.Gpio;
using ChipSdk.Linux;

namespace ChipSdk.Tests.Linux;

public sealed class HostPinTests : IDisposable
{
    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(1);

    private readonly FakeKernel _kernel = new();
    private readonly List<(int Pin, bool High)> _driven = [];
    private readonly HostController _gpio;

    public HostPinTests()
    {
        _kernel.Driven = (pin, high) => _driven.Add((pin, high));
        _gpio = (HostController)HostGpio.Open(_kernel, chip: null);
    }

    [Theory]
    [InlineData(PinMode.Output, FakeKernel.Output)]
    [InlineData(PinMode.Input, FakeKernel.Input | FakeKernel.NoPull)]
    [InlineData(PinMode.InputPullUp, FakeKernel.Input | FakeKernel.PullUp)]
    [InlineData(PinMode.InputPullDown, FakeKernel.Input | FakeKernel.PullDown)]
    public void EachModeReachesTheKernel(PinMode mode, ulong flags)
    {
        _gpio.OpenPin(4, mode);

        Assert.Equal(flags, _kernel.Flags[4]);
        Assert.Equal(mode, _gpio.GetPinMode(4));
    }

    [Fact]
    public void AnOutputNeverShowsTheWrongLevel()
    {
        _gpio.OpenPin(5, PinMode.Output, PinValue.High);

        Assert.Equal([(5, true)], _driven);
    }

    [Fact]
    public void AnOutputThatWasLeftHighStaysHigh()
    {
        (_kernel.Flags[5], _kernel.Levels[5]) = (FakeKernel.Output, true);

        _gpio.OpenPin(5, PinMode.Output);

        Assert.Equal([(5, true)], _driven);
    }

    [Fact]
    public void PinsAreWrittenAndRead()
    {
        _gpio.OpenPin(5, PinMode.Output, PinValue.Low);
        _gpio.OpenPin(6, PinMode.Input);

        _gpio.Write(5, PinValue.High);
        _gpio.Toggle(5);
        _kernel.Move(6, high: true);

        Assert.Equal([(5, false), (5, true), (5, false)], _driven);
        Assert.Equal([PinValue.Low, PinValue.High], [_gpio.Read(5), _gpio.Read(6)]);
    }

    [Fact]
    public void OnePinOfAGroupTurnsRoundWhileTheOtherKeepsItsLevel()
    {
        OpenTogether(22, 17);
        _gpio.Write([new(22, false)]);

        _gpio.SetPinMode(17, PinMode.Input);
        _gpio.Write([new(17, false)]);

        Assert.All(_driven, level => Assert.Equal((22, false), level));
        Assert.Equal([FakeKernel.Output, FakeKernel.Input | FakeKernel.NoPull], [_kernel.Flags[22], _kernel.Flags[17]]);
    }

    [Fact]
    public void NoPinOfAGroupDipsWhileTheGroupIsTakenOrAPinTurnsRound()
    {
        OpenTogether(22, 17);
        _gpio.Driver.HoldTogether([new(5, true), new(6, false)]);

        _gpio.SetPinMode(17, PinMode.Input);
        _gpio.SetPinMode(17, PinMode.Output);

        Assert.Equal([(5, true), (6, false), (22, true), (17, true)], _driven.Distinct());
    }

    [Fact]
    public void AGroupGoesBackWithItsLastPin()
    {
        OpenTogether(22, 17);

        _gpio.ClosePin(17);
        Assert.Equal(2, _kernel.Holders.Count);
        Assert.Throws<InvalidOperationException>(() => _gpio.Write([new(17, false)]));

        _gpio.ClosePin(22);
        Assert.Empty(_kernel.Holders);
    }

    [Fact]
    public void CallbacksGetTheirOwnEdgesInOrder()
    {
        using var heard = new BlockingCollection<string>();
        void OnAny(object sender, PinValueChangedEventArgs change) => heard.Add($"any {change.ChangeType} {change.PinNumber}");
        _gpio.OpenPin(16, PinMode.InputPullUp);
        _gpio.RegisterCallbackForPinValueChangedEvent(16, PinEventTypes.Rising | PinEventTypes.Falling, OnAny);
        _gpio.RegisterCallbackForPinValueChangedEvent(16, PinEventTypes.Falling, (_, _) => heard.Add("fell"));

        _kernel.Move(16, high: true);
        _kernel.Move(16, high: false);
        Assert.Equal(["any Rising 16", "any Falling 16", "fell"], [Next(heard), Next(heard), Next(heard)]);

        _gpio.UnregisterCallbackForPinValueChangedEvent(16, OnAny);
        _kernel.Move(16, high: true);
        _kernel.Move(16, high: false);
        Assert.Equal("fell", Next(heard));
        Assert.Equal(FakeKernel.Input | FakeKernel.PullUp | FakeKernel.Edges, _kernel.Flags[16]);
    }

    [Fact]
    public async Task AWaitEndsAtItsEdgeOrTimesOut()
    {
        _gpio.OpenPin(16, PinMode.Input);

        ValueTask<WaitForEventResult> wait = _gpio.WaitForEventAsync(16, PinEventTypes.Falling, s_patience);
        _kernel.Move(16, high: true);
        _kernel.Move(16, high: false);

        Assert.Equal(new WaitForEventResult { EventTypes = PinEventTypes.Falling }, await wait);
        Assert.True(_gpio.WaitForEvent(16, PinEventTypes.Rising, new CancellationToken(canceled: true)).TimedOut);
    }

    [Fact]
    public void ACallbackMayCloseItsOwnPin()
    {
        using var heard = new BlockingCollection<string>();
        _gpio.OpenPin(16, PinMode.Input).ValueChanged += (_, _) =>
        {
            _gpio.ClosePin(16);
            heard.Add("closed");
        };

        _kernel.Move(16, high: true);

        Assert.Equal("closed", Next(heard));
        Assert.Equal(1, _kernel.OpenFiles);
    }

    [Fact]
    public void AnOutputHasNoEdges()
    {
        GpioPin pin = _gpio.OpenPin(5, PinMode.Output);

        Assert.Contains("GPIO 5 is an output", Assert.Throws<InvalidOperationException>(() => pin.ValueChanged += (_, _) => { }).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ARefusedCallNamesThePinAndChangesNothing()
    {
        _gpio.OpenPin(5, PinMode.Output);
        _kernel.Failure = -19;

        Assert.Matches(@"^GPIO 5 of pinctrl-bcm2835 could not be written: .*\(errno 19\)", Assert.Throws<IOException>(() => _gpio.Write(5, true)).Message);
        Assert.Throws<IOException>(() => _gpio.Read(5));
        Assert.Throws<IOException>(() => _gpio.SetPinMode(5, PinMode.Input));
        Assert.Equal(PinMode.Output, _gpio.GetPinMode(5));
    }

    [Fact]
    public void DisposingGivesEverythingBack()
    {
        _gpio.Driver.HoldTogether([new(22, true), new(17, true)]);
        _gpio.OpenPin(16, PinMode.Input).ValueChanged += (_, _) => { };

        _gpio.Dispose();

        Assert.Equal(0, _kernel.OpenFiles);
    }

    public void Dispose() => _gpio.Dispose();

    private static string Next(BlockingCollection<string> heard) => heard.TryTake(out string? next, s_patience) ? next : "nothing";

    private void OpenTogether(int first, int second)
    {
        _gpio.Driver.HoldTogether([new(first, true), new(second, true)]);
        _gpio.OpenPin(first, PinMode.Output, PinValue.High);
        _gpio.OpenPin(second, PinMode.Output, PinValue.High);
        _driven.Clear();
    }
}
