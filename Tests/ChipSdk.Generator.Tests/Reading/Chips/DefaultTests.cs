namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>
/// What a key means when it is left out, as docs/reference/definitions.md promises. Like the keys, these are part of format 1.
/// </summary>
public class DefaultTests
{
    [Theory]
    [InlineData("\"writePulse\": \"1us\"", 1000, 2000)]
    [InlineData("", 5000, 10_000)]
    public void TimesFollowTheWritePulse(string timing, int pulse, int readPulse)
    {
        var bus = (SerialBusDescription)Definitions.Run(Definitions.Serial.With("\"writePulse\": \"1us\"", timing)).Describe("Demo.Lamp").Bus;
        SerialTiming limit = bus.Timing;
        Assert.Equal((readPulse, 0, 0), (limit.ReadPulse, limit.MaxWritePulse, bus.PowerOnDelay));
        Assert.All([limit.WritePulse, limit.DataSetup, limit.DataHold, limit.SelectSetup, limit.SelectHold, limit.SelectHigh], time => Assert.Equal(pulse, time));
    }

    [Fact]
    public void ShortWordsStartWithD0AndBytesEndWithIt()
    {
        GeneratorRun run = Definitions.Run(Definitions.Serial, Definitions.I2c);
        (ChipDescription serial, ChipDescription i2c) = (run.Describe("Demo.Lamp"), run.Describe("Demo.Pad"));
        Assert.Equal((4, BitOrder.LsbFirst, false), (serial.WordBits, serial.BitOrder, serial.Wraps));
        Assert.Equal(BitOrder.MsbFirst, i2c.BitOrder);
    }

    [Fact]
    public void AStrideIsWholeWordsOrAnEvenShareOfOne()
    {
        int[] coms = [1, 2, 3, 5, 8, 9];
        string modes = string.Join(", ", coms.Select(count => $"{{ \"rows\": 4, \"coms\": {count} }}"));
        ChipDescription chip = Definitions.Run(Definitions.I2c.With("{ \"rows\": 8, \"coms\": 8 }", modes)).Describe("Demo.Pad");
        Assert.Equal([1, 2, 4, 8, 8, 16], chip.Modes.Select(mode => mode.RowStep));
    }
}
