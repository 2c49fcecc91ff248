using ChipSdk.Chips;

namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>The figures of each definition that never show on the wire as bits.</summary>
public class LimitTests
{
    /// <summary>In nanoseconds: WR, longest WR, RD, DATA setup and hold, CS setup, hold and high, and the wait after power-on.</summary>
    [Theory]
    [InlineData(typeof(Ht1632C), "500 0 1000 50 100 200 100 250 0")]
    [InlineData(typeof(Ht1635A), "500 0 1000 50 100 200 100 250 1000000")]
    [InlineData(typeof(Ht1635C), "500 0 1000 50 100 200 100 250 1000000")]
    [InlineData(typeof(Ht1622), "3340 125000 6670 120 600 600 800 600 1000000")]
    [InlineData(typeof(Ht1621), "3340 0 6670 120 600 600 800 600 1000000")]
    [InlineData(typeof(Ht1632D), "3340 0 6670 120 600 600 800 600 1000000")]
    [InlineData(typeof(Ht1632), "3340 0 6670 120 600 600 800 600 1000000")]
    public void SerialTimingIsTheSlowerColumnOrTheSafeValue(Type chip, string expected)
    {
        var bus = (SerialBusDescription)DescriptionOf(chip).Bus;
        SerialTiming limit = bus.Timing;
        string times = string.Join(
            ' ', limit.WritePulse, limit.MaxWritePulse, limit.ReadPulse, limit.DataSetup, limit.DataHold, limit.SelectSetup, limit.SelectHold, limit.SelectHigh, bus.PowerOnDelay);
        Assert.Equal(expected, times);
    }

    [Theory]
    [InlineData(typeof(Ht1635B), 400_000)]
    [InlineData(typeof(Ht1635D), 400_000)]
    [InlineData(typeof(Ht16K33), 400_000)]
    [InlineData(typeof(Ht16C21), 400_000)]
    [InlineData(typeof(Ht16D35B), 400_000)]
    public void TheI2cClockIsTheDatasheetsFrom3Volts(Type chip, int hertz)
    {
        var bus = (I2cBusDescription)DescriptionOf(chip).Bus;
        Assert.Equal((hertz, 1_000_000), (bus.MaxClock, bus.PowerOnDelay));
    }

    [Fact]
    public void AnHt1621ResendsAFrameThatStalledForAsLongAsAnHt1622Allows() =>
        Assert.Equal(125_000, ((ISelectWires)Ht1621.Description.Bus).Timing.ResendAfter);

    /// <summary>Serial codes are given without their ninth bit.</summary>
    [Theory]
    [InlineData(typeof(Ht1632C), false, "00 02 08 18 20 AF")]
    [InlineData(typeof(Ht1632D), false, "")]
    [InlineData(typeof(Ht1632), false, "")]
    [InlineData(typeof(Ht1635A), true, "00 02 08 18 20 AF")]
    [InlineData(typeof(Ht1635C), true, "00 02 08 18 20 AF")]
    [InlineData(typeof(Ht1635B), true, "8200 8400 8800 A004 C00F")]
    [InlineData(typeof(Ht1635D), true, "8200 8400 8800 A004 C00F")]
    [InlineData(typeof(Ht1621), false, "00 02 08 18 80 A7 E3")]
    [InlineData(typeof(Ht1622), false, "00 02 04 05 08 18 80 A7 E3")]
    [InlineData(typeof(Ht16K33), true, "20 80 A0 EF")]
    public void OnlyDocumentedWrapsAndDefaultsAreClaimed(Type chip, bool wraps, string defaults)
    {
        ChipDescription description = DescriptionOf(chip);
        IEnumerable<string> codes = description.PowerOn.Select(code => $"{code.Bits >> (code.Length % 8):X2}");
        Assert.Equal((wraps, defaults), (description.Wraps, string.Join(' ', codes.Order(StringComparer.Ordinal))));
    }

    private static ChipDescription DescriptionOf(Type chip) => (ChipDescription)chip.GetProperty("Description")!.GetValue(null)!;
}
