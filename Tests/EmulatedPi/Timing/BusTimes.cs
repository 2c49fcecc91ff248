using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Diagnostics;
using ChipSdk.Benchmarks;
using ChipSdk.Boards;
using Iot.Device.Ht1632;

namespace ChipSdk.EmulatedPi;

/// <summary>Times transfers against the least that the HT1632C's datasheet allows. All times are in microseconds.</summary>
internal static class BusTimes
{
    private const int Wr = 22, Data = 17, Rd = 27, Select = 5, ShiftClock = 6;
    private const int Runs = 21;
    private const double Target = 1.5;

    /// <summary>CS setup, the low and high pulses of 266 clocks, and CS hold.</summary>
    private const double LeastFrame = 0.2 + (((2 * 266) - 1) * 0.5) + 0.1;

    /// <summary>The same with 10 clocks of WR, and 256 of RD.</summary>
    private const double LeastRead = 0.2 + (2 * 10 * 0.5) + (((2 * 256) - 1) * 1.0) + 0.1;

    public static void OfAFrame(Column column, double peer)
    {
        using GpioController gpio = HostGpio.Open();
        using var bus = new GpioBus(gpio, Wr, Data, ChipSelect.Pins(Select));
        using var flicker = new Flicker(new Sure3208(bus));
        Report(column, "A whole 32 × 8 frame", Measure(flicker.Flush), LeastFrame, peer);
    }

    public static void OfFourBoards(Column column)
    {
        using GpioController gpio = HostGpio.Open();
        using var bus = new GpioBus(gpio, Wr, Data, ChipSelect.ShiftRegister(Select, ShiftClock, outputs: 4));
        using var flicker = new Flicker(new FourBoards(bus));
        Report(column, "Four boards behind a shift register", Measure(flicker.Flush), 4 * LeastFrame);
    }

    public static void OfARead(Column column)
    {
        using GpioController gpio = HostGpio.Open();
        using var bus = new GpioBus(gpio, Wr, Data, ChipSelect.Pins(Select), Rd);
        var chip = new Chips.Ht1632C(bus);
        byte[] words = new byte[64];
        Report(column, "Reading a board's RAM", Measure(() => chip.Read(0, words)), LeastRead);
    }

    public static double OfThePeer(Column column)
    {
        using var peer = new Ht1632(new Ht1632PinMapping(Select, Wr, Data), new GpioController(new RaspberryPi3Driver()));
        using var image = new PeerImage(8, 32);
        Times times = Measure(() => peer.ShowImageWith8Com(image));
        column.Print("`Iot.Device.Ht1632`'s frame, unpaced", Describe(times, LeastFrame));
        return times.Median;
    }

    /// <summary>What a frame through the kernel takes beyond this is the library's share, and its pacing.</summary>
    public static void OfTheKernelAlone(Column column)
    {
        using var lines = new BareLines(Wr, Data);
        Times times = Measure(() => lines.Clock(266));
        column.Print("A frame's system calls alone, unpaced", Describe(times, LeastFrame));
    }

    private static void Report(Column column, string work, Times times, double least, double toBeat = double.PositiveInfinity)
    {
        bool meetsTarget = times.Shortest >= least && times.Median <= Target * least && times.Median < toBeat && times.Bytes == 0;
        column.Print(work, Describe(times, least), meetsTarget);
    }

    private static string Describe(Times times, double least) =>
        $"{times.Median:N0} µs, {times.Median / least:F2} ×, {times.Bytes:N0} B";

    private static Times Measure(Action work)
    {
        // The just-in-time compiler optimizes in steps, each after 30 calls and a quiet moment.
        for (int step = 0; step < 4; step++)
        {
            for (int call = 0; call < 32; call++)
            {
                work();
            }

            Thread.Sleep(1000);
        }

        double[] times = new double[Runs];
        long bytes = GC.GetAllocatedBytesForCurrentThread();
        for (int run = 0; run < Runs; run++)
        {
            long start = Stopwatch.GetTimestamp();
            work();
            times[run] = Stopwatch.GetElapsedTime(start).TotalMicroseconds;
        }

        bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;
        Array.Sort(times);
        return new Times(times[0], times[Runs / 2], (bytes + Runs - 1) / Runs);
    }

    private readonly record struct Times(double Shortest, double Median, long Bytes);
}
