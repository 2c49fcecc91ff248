using System.Device.Gpio;
using System.Device.Spi;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Transport;

public sealed class SpiBusTests : IDisposable
{
    private readonly RecordingSpi _spi = new();

    [Fact]
    public void AFlushPadsWithTheWordsThatFollowAndAddress0FollowsTheLast()
    {
        using var bus = new SpiBus(_spi);
        using var panel = new Sure3208(bus);
        panel.Frame[0, 1] = panel.Frame[0, 4] = Ink.On;
        panel.Flush();
        _spi.Frames.Clear();

        panel.Frame[31, 0] = panel.Frame[31, 7] = Ink.On;
        panel.Flush();

        AssertFrames("101 0111110 1000 0001 0100 10");
    }

    [Fact]
    public void ACommandIsPaddedWithZeros()
    {
        using var bus = new SpiBus(_spi);

        new Ht1632C(bus).Send([Ht1632C.Command.SysEn, Ht1632C.Command.LedOn]);

        AssertFrames("100 000000010 000000110 000");
    }

    [Fact]
    public void AChipWriteNeverPadsWithAWholeWordAndRepeatsWhatItLastWroteThere()
    {
        using var bus = new SpiBus(_spi);
        Ht1632C chip = Cleared(bus, words: 64);

        chip.Write(0x12, [0b0011]);
        chip.Write(0x10, [0b0001, 0b0110]);

        AssertFrames("101 0010010 1100 00", "101 0010000 1000 01", "101 0010001 0110 11");
    }

    [Fact]
    public void AChipWriteWrapsItsPaddingAtTheEndOfTheModeThatWasSent()
    {
        using var bus = new SpiBus(_spi);
        Ht1632C chip = Cleared(bus, words: 96);
        chip.Send([Ht1632C.Command.ComOption(ComDrive.NMos, Ht1632C.Coms.Eight)]);
        _spi.Frames.Clear();
        chip.Write(0, [0b0011]);

        chip.Write(63, [0]);
        chip.Send([Ht1632C.Command.ComOption(ComDrive.NMos, Ht1632C.Coms.Sixteen)]);
        chip.Write(63, [0]);
        chip.Write(95, [0]);

        Assert.Equal(["11", "00", "11"], [_spi.Frames[1][^2..], _spi.Frames[3][^2..], _spi.Frames[4][^2..]]);
    }

    [Fact]
    public void AChipWritePastTheFirstModeShowsThatAnotherWasChosen()
    {
        using var bus = new SpiBus(_spi);
        Ht1632C chip = Cleared(bus, words: 96);
        chip.Write(0, [0b1111]);

        chip.Write(64, [0b0010]);
        chip.Write(63, [0]);

        Assert.Equal(RecordingPins.Bits("101 0111111 0000 01"), _spi.Frames[^1]);
    }

    [Fact]
    public void MoreCommandsThanAPortTakesAtOnceAreSplit()
    {
        using var bus = new SpiBus(_spi);

        new Ht1632C(bus).Send([.. Enumerable.Repeat(Ht1632C.Command.LedOn, 5000)]);

        Assert.Equal(2, _spi.Frames.Count);
        Assert.Equal(5000, _spi.Frames.Sum(frame => frame[3..].Chunk(9).Count(bits => new string(bits) == "000000110")));
    }

    [Fact]
    public void APortThatTheChipCannotTakeIsRefusedWithTheSettingToUse()
    {
        AssertRefused("Set Mode to SpiMode.Mode0 or SpiMode.Mode3.", settings => settings.Mode = SpiMode.Mode1);
        AssertRefused("Set Mode to SpiMode.Mode0 or SpiMode.Mode3.", settings => settings.Mode = SpiMode.Mode2);
        AssertRefused("Set DataFlow to DataFlow.MsbFirst.", settings => settings.DataFlow = DataFlow.LsbFirst);
        AssertRefused("Set DataBitLength to 8.", settings => settings.DataBitLength = 9);
        AssertRefused("1000001 Hz, which Ht1632C cannot take. Set ClockFrequency to 1000000 or less.", settings => settings.ClockFrequency = 1_000_001);
        AssertRefused("use new SpiBus(spi, gpio, select)", settings => settings.ChipSelectLine = -1);
        AssertRefused("Set ChipSelectLineActiveState to PinValue.Low.", settings => settings.ChipSelectLineActiveState = PinValue.High);
    }

    [Fact]
    public void AChipWithALongestPulseAlsoHasASlowestClock()
    {
        using var slow = new RecordingSpi(new SpiConnectionSettings(0, 0) { ClockFrequency = 3999 });
        using var bus = new SpiBus(slow);

        Refusal.Assert("Set ClockFrequency to between 4000 and 149700.", () => _ = new Ht1622(bus));
    }

    [Fact]
    public void AReadSaysThatItNeedsRd()
    {
        using var bus = new SpiBus(_spi);

        Exception error = Assert.Throws<InvalidOperationException>(() => new Ht1632C(bus).Read(0, new byte[1]));

        Assert.Contains("needs its RD pin", error.Message, StringComparison.Ordinal);
        Assert.Empty(_spi.Frames);
    }

    public void Dispose() => _spi.Dispose();

    private static void AssertRefused(string advice, Action<SpiConnectionSettings> change)
    {
        var settings = new SpiConnectionSettings(0, 0) { ClockFrequency = 1_000_000 };
        change(settings);
        using var spi = new RecordingSpi(settings);

        Refusal.Assert(advice, () => _ = new Sure3208(new SpiBus(spi)));
        Assert.Empty(spi.Frames);
    }

    private Ht1632C Cleared(SpiBus bus, int words)
    {
        var chip = new Ht1632C(bus);
        chip.Write(0, new byte[words]);
        _spi.Frames.Clear();
        return chip;
    }

    private void AssertFrames(params string[] expected) => Assert.Equal(expected.Select(RecordingPins.Bits), _spi.Frames);
}
