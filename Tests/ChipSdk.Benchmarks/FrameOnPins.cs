using System.Device.Gpio;
using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using ChipSdk.Boards;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Benchmarks;

/// <summary>A whole 24 × 16 frame on GPIO pins that cost nothing, against the least time that the datasheet allows.</summary>
public class FrameOnPins
{
    /// <summary>CS setup, 394 low and 393 high pulses of WR, CS hold, and CS high.</summary>
    private const double LeastNanoseconds = 200 + ((394 + 393) * 500) + 100 + 250;

    private readonly Flicker _panel = new(new Sure2416(new GpioBus(new GpioController(new FakeGpioDriver()), wr: 1, data: 2, ChipSelect.Pins(3))));
    private readonly long _leastTicks = (long)(LeastNanoseconds * Stopwatch.Frequency / 1e9);

    [Benchmark(Baseline = true)]
    public void DatasheetMinimum()
    {
        long end = Stopwatch.GetTimestamp() + _leastTicks;
        while (Stopwatch.GetTimestamp() < end)
        {
        }
    }

    [Benchmark]
    public void Flush() => _panel.Flush();
}
