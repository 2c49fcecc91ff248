using System.Device.Gpio;
using BenchmarkDotNet.Attributes;
using ChipSdk.Boards;
using ChipSdk.Tests.Fakes;
using Iot.Device.Ht1632;

namespace ChipSdk.Benchmarks;

/// <summary>The processor's time for a 24 × 16 frame in which every pixel changed, on ports that cost nothing.</summary>
[MemoryDiagnoser]
public class FrameCpu
{
    private readonly Ht1632 _peer = new(new Ht1632PinMapping(1, 2, 3), new GpioController(new FakeGpioDriver()));
    private readonly PeerImage _image = new(16, 24);
    private readonly Flicker _upright = new(new Sure2416(new SpiBus(new FakeSpi())));
    private readonly Flicker _transposed = new(new Adafruit16x24(new SpiBus(new FakeSpi())));

    [Benchmark]
    public void PeerOnPins() => _peer.ShowImageWith16Com(_image);

    [Benchmark(Baseline = true)]
    public void Sure2416OnSpi() => _upright.Flush();

    [Benchmark]
    public void Adafruit16x24OnSpi() => _transposed.Flush();
}
