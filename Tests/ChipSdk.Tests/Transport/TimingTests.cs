using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.Transport;

/// <summary>These run on virtual time, so the machine's speed has no say in them.</summary>
public class TimingTests
{
    private const int LongestPulse = 125_000;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void NoLimitIsBrokenWhereverInItsCallADriverMovesThePin(int seed)
    {
        var pins = new TimedPins(new Random(seed), longestDelay: seed * 1500);
        using var bus = new GpioBus(new GpioController(pins), TimedPins.Wr, TimedPins.Data, ChipSelect.Pins(TimedPins.Select), TimedPins.Rd)
        {
            Clock = new BusClock(pins.Time),
        };
        var chip = new Ht1632C(bus);

        for (int round = 0; round < 10; round++)
        {
            chip.Send([Ht1632C.Command.SysEn, Ht1632C.Command.PwmDuty(6)]);
            chip.Write(0x15, [0b0101, 0b1010]);
            chip.Read(0, new byte[2]);
            chip.ReadModifyWrite(0, mask: [0b0101], words: [0b1111]);
        }

        pins.AssertAtLeast(500, (TimedPins.Wr, false), (TimedPins.Wr, true));
        pins.AssertAtLeast(500, (TimedPins.Wr, true), (TimedPins.Wr, false));
        pins.AssertAtLeast(1000, (TimedPins.Rd, false), (TimedPins.Rd, true));
        pins.AssertAtLeast(1000, (TimedPins.Rd, true), (TimedPins.Rd, false));
        pins.AssertAtLeast(50, (TimedPins.Data, true), (TimedPins.Wr, true));
        pins.AssertAtLeast(100, (TimedPins.Wr, true), (TimedPins.Data, false));
        pins.AssertAtLeast(200, (TimedPins.Select, false), (TimedPins.Wr, false));
        pins.AssertAtLeast(100, (TimedPins.Wr, true), (TimedPins.Select, true));
        pins.AssertAtLeast(250, (TimedPins.Select, true), (TimedPins.Select, false));
    }

    [Fact]
    public void MinimumPulseStretchesEveryPulseAndGap()
    {
        var pins = new TimedPins(new Random(0), longestDelay: 0);
        using var bus = new GpioBus(new GpioController(pins), TimedPins.Wr, TimedPins.Data, ChipSelect.Pins(TimedPins.Select))
        {
            MinimumPulse = TimeSpan.FromMicroseconds(50),
            Clock = new BusClock(pins.Time),
        };
        var chip = new Ht1632C(bus);

        for (int round = 0; round < 2; round++)
        {
            chip.Write(0x15, [0b0101]);
        }

        pins.AssertAtLeast(50_000, (TimedPins.Wr, false), (TimedPins.Wr, true));
        pins.AssertAtLeast(50_000, (TimedPins.Wr, true), (TimedPins.Wr, false));
        pins.AssertAtLeast(50_000, (TimedPins.Data, true), (TimedPins.Wr, true));
        pins.AssertAtLeast(50_000, (TimedPins.Select, false), (TimedPins.Wr, false));
        pins.AssertAtLeast(50_000, (TimedPins.Wr, true), (TimedPins.Select, true));
        pins.AssertAtLeast(50_000, (TimedPins.Select, true), (TimedPins.Select, false));
    }

    [Fact]
    public void AMinimumPulseThatCannotWorkIsRefused()
    {
        using var gpio = new GpioController(new FakeGpioDriver());
        Refusal.Assert("must be from 0 to 10 ms", () => _ = new GpioBus(gpio, 1, 2, ChipSelect.Pins(3)) { MinimumPulse = TimeSpan.FromSeconds(1) });

        using var slow = new GpioBus(gpio, 1, 2, ChipSelect.Pins(3)) { MinimumPulse = TimeSpan.FromMicroseconds(100) };
        Refusal.Assert("too slow for Ht1622. Set it to 31.25 µs or less.", () => _ = new Ht1622(slow));
    }

    [Fact]
    public void AFrameThatOverranTheLongestPulseIsSentAgain()
    {
        var pins = new RecordingPins();
        var chip = new Ht1622(pins.CreateBus());
        int rises = 0;
        pins.BeforeWrite = (pin, high) => pins.Time.Now += pin == RecordingPins.Wr && high && ++rises == 5 ? LongestPulse : 0;

        chip.Write(0x15, [0b0001]);

        Assert.Equal(["10101", RecordingPins.Bits("101 010101 1000")], pins.Frames);
    }

    [Fact]
    public void AFrameThatAlwaysOverrunsIsGivenUpAfterTenAttempts()
    {
        var pins = new RecordingPins();
        var chip = new Ht1622(pins.CreateBus());
        pins.BeforeWrite = (pin, high) => pins.Time.Now += pin == RecordingPins.Wr && high ? LongestPulse : 0;

        ChipIOException error = Assert.Throws<ChipIOException>(() => chip.Write(0, [1]));

        Assert.Equal(10, pins.Frames.Count);
        Assert.Contains("an SpiBus has no such pauses", error.Message, StringComparison.Ordinal);
        Assert.True(pins.IsHigh(RecordingPins.FirstSelect));
    }

    [Theory]
    [InlineData(5, "10101")]
    [InlineData(null, "1")]
    public void AnHt1621GetsAStalledFrameOnceMoreHoweverSlowThePinsAre(int? stalledClock, string brokenOff)
    {
        var pins = new RecordingPins();
        var chip = new Ht1621(pins.CreateBus());
        int rises = 0;
        bool Stalls(int rise) => stalledClock is null || rise == stalledClock;
        pins.BeforeWrite = (pin, high) => pins.Time.Now += pin == RecordingPins.Wr && high && Stalls(++rises) ? LongestPulse : 0;

        chip.Write(0x15, [0b0001]);

        Assert.Equal([brokenOff, RecordingPins.Bits("101 010101 1000")], pins.Frames);
    }

    [Fact]
    public void TheBusStaysQuietForAMillisecondInCaseTheChipWasJustSwitchedOn()
    {
        var pins = new RecordingPins();
        SerialBus bus = pins.CreateBus();
        long? firstWrite = null;
        pins.BeforeWrite = (_, _) => firstWrite ??= pins.Time.Now;

        long start = pins.Time.Now;
        using var panel = new WideSerial(bus);

        Assert.InRange(firstWrite!.Value - start, 1_000_000, 1_100_000);
    }
}
