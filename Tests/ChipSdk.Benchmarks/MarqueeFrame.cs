using BenchmarkDotNet.Attributes;

namespace ChipSdk.Benchmarks;

/// <summary>One frame of a marquee on 64 × 8 pixels, halfway through a short text and a long one.</summary>
public class MarqueeFrame
{
    private const string Text = "Doors open at nine. ";

    private readonly Frame _frame = new(64, 8);
    private readonly Marquee _short = new(Text) { PixelsPerSecond = 1 };
    private readonly Marquee _long = new(string.Concat(Enumerable.Repeat(Text, 500))) { PixelsPerSecond = 1 };
    private readonly int _period = Font.Default.Measure(Text).Width + 1;

    [Benchmark(Baseline = true)]
    public bool Characters20() => _short.Draw(_frame, TimeSpan.FromSeconds(70));

    [Benchmark]
    public bool Characters10000() => _long.Draw(_frame, TimeSpan.FromSeconds(70 + (250 * _period)));
}
