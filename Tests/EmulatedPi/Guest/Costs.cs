using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using ChipSdk.Benchmarks;
using ChipSdk.Boards;
using Iot.Device.Ht1632;

namespace ChipSdk.EmulatedPi;

/// <summary>Counts the system calls of a whole frame with the kernel's own tracer, and its bytes with the garbage collector.</summary>
internal static class Costs
{
    private const string Tracing = "/sys/kernel/tracing";

    public static void OfOurFrame(Func<GpioController> open)
    {
        using GpioController gpio = open();
        using var bus = new GpioBus(gpio, wr: 23, data: 24, ChipSelect.Pins(25));
        using var panel = new Sure3208(bus) { RefreshInterval = Timeout.InfiniteTimeSpan };
        Report("ours", new Flicker(panel).Flush);
    }

    public static void OfOurFrameOnPorts()
    {
        using SpiDevice spi = Scenes.OpenSpi(select: 0, SpiMode.Mode0);
        using var bus = new SpiBus(spi);
        using var sign = new Sure3208(bus);
        Report("spidev", new Flicker(sign).Flush);

        using I2cDevice device = Scenes.OpenI2c();
        using var backpack = new AdafruitMini8x8(device);
        Report("i2c-dev", new Flicker(backpack).Flush);
    }

    public static void OfThePeersFrame(Func<GpioController> open)
    {
        using var peer = new Ht1632(new Ht1632PinMapping(25, 23, 24), open());
        using var image = new PeerImage(8, 32);
        Report("peer", () => peer.ShowImageWith8Com(image));
    }

    private static void Report(string name, Action frame)
    {
        // The first frame compiles the code.
        frame();
        (int overhead, _) = Measure(() => { });
        (int calls, long bytes) = Measure(frame);
        Console.WriteLine($"{name}: {calls - overhead} system calls, {bytes} bytes");
    }

    private static (int Calls, long Bytes) Measure(Action work)
    {
        string thread = Path.GetFileName(new FileInfo("/proc/thread-self").LinkTarget)!;
        File.WriteAllText($"{Tracing}/set_event_pid", thread);
        int earlier = CountTracedCalls();
        using var tracer = new FileStream($"{Tracing}/tracing_on", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

        tracer.Write("1"u8);
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        tracer.Write("0"u8);

        return (CountTracedCalls() - earlier, bytes);
    }

    private static int CountTracedCalls() => File.ReadLines($"{Tracing}/trace").Count(line => line.Contains("sys_enter:", StringComparison.Ordinal));
}
