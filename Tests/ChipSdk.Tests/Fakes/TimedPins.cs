using System.Device.Gpio;
using System.Diagnostics;

namespace ChipSdk.Tests.Fakes;

/// <summary>Notes when each pin moves. A write may dawdle for up to <paramref name="longestDelay"/> nanoseconds before its edge, and after it.</summary>
internal sealed class TimedPins(Random random, int longestDelay) : FakeGpioDriver
{
    public const int Wr = 1;
    public const int Data = 2;
    public const int Rd = 3;
    public const int Select = 4;

    private readonly List<(int Pin, bool High, double Nanoseconds)> _edges = new(capacity: 20_000);
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly bool[] _isLow = new bool[Select + 1];

    private double Now => (Stopwatch.GetTimestamp() - _start) * 1e9 / Stopwatch.Frequency;

    /// <summary>Fails if an edge of the second kind ever came sooner than this after one of the first.</summary>
    public void AssertAtLeast(int nanoseconds, (int Pin, bool High) first, (int Pin, bool High) second)
    {
        var gaps = new List<double>();
        double? since = null;
        foreach ((int pin, bool high, double time) in _edges)
        {
            if ((pin, high) == second && since is double earlier)
            {
                gaps.Add(time - earlier);
            }

            since = (pin, high) == first ? time : since;
        }

        Assert.True(gaps.Min() >= nanoseconds, $"{second} came {gaps.Min():F0} ns after {first}, but needs {nanoseconds}.");
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        Dawdle();
        if (_isLow[pinNumber] != (value == PinValue.Low))
        {
            _isLow[pinNumber] = value == PinValue.Low;
            _edges.Add((pinNumber, value == PinValue.High, Now));
        }

        Dawdle();
    }

    private void Dawdle()
    {
        if (longestDelay > 0 && random.Next(2) == 0)
        {
            double end = Now + random.Next(longestDelay);
            while (Now < end)
            {
            }
        }
    }
}
