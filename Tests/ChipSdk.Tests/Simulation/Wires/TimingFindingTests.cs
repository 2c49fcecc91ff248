using System.Device.Gpio;
using System.Device.Spi;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires;

public class TimingFindingTests
{
    private const string WriteFrame = "101 000000 0000 0000";

    /// <summary>One edge of each kind that has a limit, from the fall of CS on.</summary>
    private static readonly (string Name, int Pin, bool High)[] s_edges =
    [
        ("wr falls", VirtualPins.Wr, false),
        ("wr rises", VirtualPins.Wr, true),
        ("wr falls again", VirtualPins.Wr, false),
        ("data falls", VirtualPins.Data, false),
        ("wr rises on new data", VirtualPins.Wr, true),
        ("data rises", VirtualPins.Data, true),
        ("rd falls", VirtualPins.Rd, false),
        ("rd rises", VirtualPins.Rd, true),
        ("rd falls again", VirtualPins.Rd, false),
        ("rd rises again", VirtualPins.Rd, true),
        ("cs rises", VirtualPins.Select(0), true),
        ("cs falls", VirtualPins.Select(0), false),
        ("wr falls in the next frame", VirtualPins.Wr, false),
    ];

    [Theory]
    [InlineData("wr falls", 200, "The first clock edge came only 199 ns after CS fell, but the chip needs 200 ns.")]
    [InlineData("wr rises", 500, "WR was low for only 499 ns, but the chip needs 500 ns.")]
    [InlineData("wr falls again", 500, "WR was high for only 499 ns, but the chip needs 500 ns.")]
    [InlineData("wr rises on new data", 50, "DATA changed only 49 ns before WR rose, but the chip needs 50 ns.")]
    [InlineData("data rises", 100, "DATA changed only 99 ns after WR rose, but the chip needs 100 ns.")]
    [InlineData("rd rises", 1000, "RD was low for only 999 ns, but the chip needs 1 µs.")]
    [InlineData("rd falls again", 1000, "RD was high for only 999 ns, but the chip needs 1 µs.")]
    [InlineData("cs rises", 100, "CS rose only 99 ns after the last clock, but the chip needs 100 ns.")]
    [InlineData("cs falls", 250, "CS was high for only 249 ns between two frames, but the chip needs 250 ns.")]
    public void EachLimitOfTheDatasheetIsHeldToTheNanosecond(string edge, int limit, string message)
    {
        Assert.Empty(TimingMessages(edge, limit));
        Assert.Equal([message], TimingMessages(edge, limit - 1));
    }

    [Theory]
    [InlineData(125_000, false)]
    [InlineData(125_001, true)]
    public void AWrPulseCanBeTooLong(int pulse, bool isFinding)
    {
        using var bench = new Bench(Ht1622.Description);

        bench.Select(true);
        bench.ClockOut("101 000000");
        bench.Set(VirtualPins.Wr, false, after: pulse);
        bench.ClockOut("0000");
        bench.Select(false);

        Assert.Equal(isFinding ? [FindingKind.Timing] : [], bench.Hardware.FindingKinds());
    }

    [Fact]
    public void AFrameThatOverranIsForgivenOnceItIsSentAgain()
    {
        using var bench = new Bench(Ht1622.Description);
        GiveUpAfterOverrun(bench, "101 000000 00");
        GiveUpAfterOverrun(bench, "10");
        Assert.Equal([FindingKind.Timing, FindingKind.FrameCutShort], bench.Hardware.FindingKinds());

        bench.Send(WriteFrame);

        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void AFrameThatOverranStaysAFindingIfAnotherFollows()
    {
        using var bench = new Bench(Ht1622.Description);
        GiveUpAfterOverrun(bench, "101 000000 00");

        bench.Send("100" + Bench.LedOff);
        bench.Send(WriteFrame);

        Assert.Equal([FindingKind.Timing, FindingKind.FrameCutShort], bench.Hardware.FindingKinds());
    }

    [Theory]
    [InlineData(SpiMode.Mode0, 1_000_000, null)]
    [InlineData(SpiMode.Mode3, 1_000_000, null)]
    [InlineData(SpiMode.Mode0, 1_100_000, "WR was low for only 455 ns")]
    [InlineData(SpiMode.Mode1, 1_000_000, "DATA changed only 0 ns after WR rose")]
    [InlineData(SpiMode.Mode2, 1_000_000, "DATA changed only 0 ns after WR rose")]
    public void AnSpiPortIsTimedByItsOwnClock(SpiMode mode, int hertz, string? finding)
    {
        // A clock that stands still adds nothing to the port's own times.
        var options = new SimulatorOptions { Wiring = Wiring.Spi, SpiMode = mode, SpiClock = hertz, TimeProvider = new TestClock(step: 0) };
        using var hardware = new VirtualHardware([Ht1632C.Description], options);

        hardware.Spi.Write([0b100_10100, 0b1110_0000]);

        Assert.Equal((16, 1), (hardware.WrClocks, hardware.Transfers));
        if (finding is null)
        {
            Assert.Empty(hardware.Findings);
            Assert.Equal(8, hardware.Chips[0].Brightness);
        }
        else
        {
            Assert.Contains(hardware.Findings, each => each.Message.StartsWith(finding, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void ReportingABrokenLimitAgainAllocatesNothing()
    {
        var options = new SimulatorOptions { TimeProvider = new TestClock(step: 20), LogCapacity = 0 };
        using var hardware = new VirtualHardware([Ht1632C.Description], options);

        // This bus waits by the real clock, which the chip does not see.
        using var bus = new GpioBus(hardware.Gpio, VirtualPins.Wr, VirtualPins.Data, ChipSelect.Pins(VirtualPins.Select(0)));
        var chip = new Ht1632C(bus);
        byte[] words = new byte[64];
        chip.Write(0, words);
        chip.Write(0, words);

        long before = GC.GetAllocatedBytesForCurrentThread();
        chip.Write(0, words);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(3 * 266, hardware.Findings.Single(finding => finding.Message.StartsWith("WR was low", StringComparison.Ordinal)).Count);
    }

    private static void GiveUpAfterOverrun(Bench bench, string bits)
    {
        bench.Select(true);
        bench.ClockOut(bits[..^1]);
        bench.Set(VirtualPins.Wr, false, after: 1_000_000);
        bench.ClockOut(bits[^1..]);
        bench.Select(false);
    }

    private static string[] TimingMessages(string hurriedEdge, int after)
    {
        using var bench = new Bench(Ht1632C.Description);
        bench.Hardware.Gpio.Write(VirtualPins.Select(0), PinValue.Low);
        foreach ((string name, int pin, bool high) in s_edges)
        {
            bench.Set(pin, high, name == hurriedEdge ? after : TestClock.SafeStep);
        }

        return [.. bench.Hardware.Findings.Where(finding => finding.Kind == FindingKind.Timing).Select(finding => finding.Message)];
    }
}
