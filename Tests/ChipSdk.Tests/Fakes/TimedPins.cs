using System.Device.Gpio;

namespace ChipSdk.Tests.Fakes;

/// <summary>Notes when each pin moves. A write may dawdle for up to <paramref name="longestDelay"/> nanoseconds before its edge, and after it.</summary>
internal sealed class TimedPins(Random random, int longestDelay) : FakeGpioDriver
{
    public const int Wr = 1;
    public const int Data = 2;
    public const int Rd = 3;
    public const int Select = 4;

    private readonly List<(int Pin, bool High, long Nanoseconds)> _edges = new(capacity: 20_000);
    private readonly bool[] _isLow = new bool[Select + 1];

    public TestClock Time { get; } = new(step: 10);

    /// <summary>Fails if an edge of the second kind ever came sooner than this after one of the first.</summary>
    public void AssertAtLeast(int nanoseconds, (int Pin, bool High) first, (int Pin, bool High) second)
    {
        var gaps = new List<long>();
        long? since = null;
        foreach ((int pin, bool high, long time) in _edges)
        {
            if ((pin, high) == second && since is long earlier)
            {
                gaps.Add(time - earlier);
            }

            since = (pin, high) == first ? time : since;
        }

        Assert.True(gaps.Min() >= nanoseconds, $"{second} came {gaps.Min()} ns after {first}, but needs {nanoseconds}.");
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        Dawdle();
        if (_isLow[pinNumber] != (value == PinValue.Low))
        {
            _isLow[pinNumber] = value == PinValue.Low;
            _edges.Add((pinNumber, value == PinValue.High, Time.Now));
        }

        Dawdle();
    }

    private void Dawdle() => Time.Now += random.Next(2) * random.Next(longestDelay);
}
