using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Framings;

public class FrameFindingTests
{
    [Theory]
    [InlineData("10", "2 of the 3 bits of its ID")]
    [InlineData("101 0010", "4 of the 7 bits of the address")]
    [InlineData("100 00000001", "8 of the 9 bits of a command")]
    [InlineData("100 00000", "5 of the 9 bits of a command")]
    [InlineData("100 000000000 00", "2 of the 9 bits of a command")]
    [InlineData("101 0000001 0000 0", "1 of the 4 bits of the word at 0x02")]
    public void AFrameCutShortIsAFinding(string bits, string where)
    {
        using Bench bench = BlankChip();

        bench.Send(bits);

        Assert.Contains(where, bench.Hardware.OnlyFinding(FindingKind.FrameCutShort).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", null)]
    [InlineData("100 000000110 1111", "LedOn")]
    [InlineData("101 0000001 1111 00", "write at 0x01: F")]
    [InlineData("101 0111110 1111 1111 0000 00", "write at 0x3E: F F 0")]
    public void SpiPaddingThatChangesNothingIsNoFinding(string bits, string? logged)
    {
        using Bench bench = BlankChip();

        bench.Hardware.ClearHistory();
        bench.Send(bits);

        Assert.Equal(logged, bench.Hardware.Log.SingleOrDefault()?.Text);
        Assert.Empty(bench.Hardware.Findings);
    }

    [Theory]
    [InlineData("101 0000001 1111 01", FindingKind.FrameCutShort)]
    [InlineData("101 0111110 1111 1111 0100 00", FindingKind.AddressPastRam)]
    [InlineData("101 0111111 1111 0000", FindingKind.AddressPastRam)]
    [InlineData("101 0111111 1111 0000 0000 00", FindingKind.AddressPastRam)]
    [InlineData("101 1000000 0000", FindingKind.AddressPastRam)]
    public void BitsThatAreNoHarmlessPaddingAreAFinding(string bits, FindingKind kind)
    {
        using Bench bench = BlankChip();

        bench.Send(bits);

        Assert.Equal(1, bench.Hardware.OnlyFinding(kind).Count);
    }

    [Fact]
    public void AWritePastTheEndGoesOnAtZero()
    {
        using Bench bench = BlankChip();

        bench.Send("101 0111111 1000 0100");

        Assert.Equal((1, 2), (bench.Chip.GetRam()[63], bench.Chip.GetRam()[0]));
    }

    [Fact]
    public void AChipThatPromisesToWrapDoesSoWithNoFinding()
    {
        using var bench = new Bench(Ht1635C.Description);

        bench.Send("101 1010111 1000 0100");

        Assert.Equal((1, 2), (bench.Chip.GetRam()[87], bench.Chip.GetRam()[0]));
        Assert.DoesNotContain(FindingKind.AddressPastRam, bench.Hardware.FindingKinds());
    }

    [Theory]
    [InlineData("100 111111110", "111111110 is not a command of the Ht1632C.")]
    [InlineData("001 000000100", "A frame began with 001, which is no ID of the Ht1632C")]
    [InlineData("110 0000000 1111", "WR was clocked after the address of a read frame")]
    public void BitsThatMeanNothingAreAFindingAndChangeNothing(string bits, string message)
    {
        using Bench bench = BlankChip();

        bench.Send(bits);

        Assert.StartsWith(message, bench.Hardware.OnlyFinding(FindingKind.UnknownCommand).Message, StringComparison.Ordinal);
        Assert.True(bench.Chip.IsLit);
        Assert.Empty(bench.Hardware.Picture.LitPixels());
    }

    [Fact]
    public void AHostThatKeepsDrivingDataDuringAReadIsAFinding()
    {
        using Bench bench = BlankChip();
        bench.Select(true);
        bench.ClockOut("110 0000000");

        bench.Set(VirtualPins.Rd, false);

        Assert.Contains("both ends", bench.Hardware.OnlyFinding(FindingKind.DataContention).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AHostThatTakesDataBackBeforeWrFallsIsAFinding()
    {
        using Bench bench = BlankChip();
        bench.Select(true);
        bench.ClockOut("101 0000000");
        bench.ClockIn(4);
        Assert.Empty(bench.Hardware.Findings);

        bench.Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Output);

        Assert.Equal([FindingKind.DataContention], bench.Hardware.FindingKinds());
    }

    [Fact]
    public void ReadingTwoChipsAtOnceIsAFinding()
    {
        using var bench = new Bench(Ht1632C.Description, Ht1632C.Description);
        bench.Select(true, 0, 1);
        bench.ClockOut("110 0000000");

        bench.ClockIn(1);

        Assert.StartsWith("Several chips", bench.Hardware.OnlyFinding(FindingKind.DataContention).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void RepeatsAreCountedAtTheTimeOfTheFirst()
    {
        using var bench = new Bench(Ht1632C.Description);

        bench.Send("1");
        bench.Send("1");
        bench.Send("1");

        // A millisecond since power-on, then 10 µs for each of four pins opened and six steps of the frame.
        Assert.Equal(
            "[1.1000 ms] chip 0: A frame ended after 1 of the 3 bits of its ID. The chip does nothing. (3 times)",
            Assert.Single(bench.Hardware.Findings).ToString());
    }

    [Fact]
    public void TheLogAndTheFindingsAreCapped()
    {
        const int Chips = 1010;
        using var bench = new Bench(options => new VirtualHardware([.. Enumerable.Repeat(Ht1632C.Description, Chips)], options with { LogCapacity = 2 }));

        bench.Send("100 111111110", [.. Enumerable.Range(0, Chips)]);

        Assert.Equal(["chip 1008: Raw(0b111111110)", "chip 1009: Raw(0b111111110)"], bench.Hardware.LogLines());
        Assert.Equal(1001, bench.Hardware.Findings.Count);
        Assert.Equal((FindingKind.TooManyFindings, 10), (bench.Hardware.Findings[^1].Kind, bench.Hardware.Findings[^1].Count));
    }

    private static Bench BlankChip()
    {
        var bench = new Bench(Ht1632C.Description);
        bench.Send(Bench.Blank(64));
        bench.Send("100" + Bench.SysEn + Bench.LedOn);
        return bench;
    }
}
