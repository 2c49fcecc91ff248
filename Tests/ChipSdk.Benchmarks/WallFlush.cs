using System.Device.Gpio;
using BenchmarkDotNet.Attributes;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Benchmarks;

/// <summary>A flush in which every pixel of a wall changed, over an SPI port and select pins that cost nothing.</summary>
public class WallFlush
{
    private Flicker[] _walls = [];

    [Params(false, true)]
    public bool ShiftRegister { get; set; }

    [GlobalSetup]
    public void Prepare() => _walls = [new(new Wall16(BusFor(16))), new(new Wall64(BusFor(64))), new(new Wall256(BusFor(256)))];

    [Benchmark(Baseline = true)]
    public void Chips16() => _walls[0].Flush();

    [Benchmark]
    public void Chips64() => _walls[1].Flush();

    [Benchmark]
    public void Chips256() => _walls[2].Flush();

    private SpiBus BusFor(int chips)
    {
        ChipSelect select = ShiftRegister ? ChipSelect.ShiftRegister(1, 2, chips) : ChipSelect.Pins([.. Enumerable.Range(0, chips)]);
        return new SpiBus(new FakeSpi(), new GpioController(new FakeGpioDriver()), select);
    }
}
