using ChipSdk.Simulation;
using ChipSdk.Simulation.Captures;

namespace ChipSdk.Tests.Simulation.Captures;

public class SignalTests
{
    private readonly List<string> _notes = [];

    [Theory]
    [InlineData("WR,DATA,CS0", 1, "wr=WR data=DATA cs=CS0", "")]
    [InlineData("cs2,data,/rd,cs1,nWR", 2, "wr=nWR data=data rd=/rd cs=cs1,cs2", "")]
    [InlineData("CS[10],CS[9],LED_WR_CLK,Channel 2 (DIO)", null, "wr=LED_WR_CLK data=Channel 2 (DIO) cs=CS[9],CS[10]", "")]
    [InlineData("SCK,MOSI,MISO,CE0", 1, "wr=SCK data=MOSI cs=CE0", "Took 'SCK' as WR.")]
    [InlineData("CLK,DATA,CS", 1, "wr=CLK data=DATA cs=CS", "Took 'CLK' as WR.")]
    [InlineData("WR,DATA,CS,CLK", 4, "wr=WR data=DATA cs=CS clk=CLK", "Took 'CS' and 'CLK' as the input and the clock of a shift register")]
    [InlineData("SCLK,MOSI,CS,CLK", 4, "wr=SCLK data=MOSI cs=CS clk=CLK", "Took 'SCLK' as WR.")]
    [InlineData("WR,DATA,CS,cs_clk", 1, "wr=WR data=DATA cs=CS clk=cs_clk", "Took 'CS' and 'cs_clk' as the input")]
    [InlineData("WR,DATA,CS,CLK", 1, "wr=WR data=DATA cs=CS", "Took 'CS' as the chip's own select. If 'CLK' clocks a shift register")]
    [InlineData("WR,DATA,CS1,CS0", 1, "wr=WR data=DATA cs=CS0", "Followed 'CS0' and left out 'CS1'.")]
    [InlineData("WR,DATA,EN", 1, "wr=WR data=DATA cs=EN", "Took 'EN' as CS.")]
    [InlineData("WR,DI,STB", 1, "wr=WR data=DI cs=STB", "Took 'STB' as CS.")]
    [InlineData("WR,DATA,EN,CS", 1, "wr=WR data=DATA cs=CS", "")]
    public void FindsUsualNamesAndNotesEachChoice(string names, int? chips, string expected, string note)
    {
        Assert.Equal(expected, Find(names, chips, new CaptureOptions()));
        Assert.Equal(note == "", _notes.Count == 0);
        Assert.StartsWith(note, _notes.FirstOrDefault(""));
    }

    [Theory]
    [InlineData("D0,D1,D2", 1, "Found no signal for WR, DATA or CS. Name them with the wr option, the data option and the cs option. The capture has 'D0', 'D1', 'D2'.")]
    [InlineData("WR,DATA", 1, "Found no signal for CS. The bus has 3 lines, and all must be in one capture. The capture has 'WR', 'DATA'.")]
    [InlineData("WR1,WR2,DATA,CS", 1, "Both 'WR1' and 'WR2' could be WR.")]
    [InlineData("WR,DATA,LCD_CS,SD_CS", 1, "The order of the selects 'LCD_CS', 'SD_CS' is not clear.")]
    [InlineData("CLK,DATA,CS", 4, "The panel has 4 chips, but the only selects found are 'CS'.")]
    [InlineData("WR,DATA,CS,CLK", null, "'CS' and 'CLK' look like a shift register, and nothing says how many chips it selects.")]
    public void ReportsWhatIsMissingOrAmbiguous(string names, int? chips, string message) =>
        Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Find(names, chips, new CaptureOptions())).Message);

    [Fact]
    public void OptionsNameSignalsLooselyAndOutrankUsualNames() => Assert.Equal(
        "wr=Channel_0 data=Channel_1 cs=DATA,Channel_3",
        Find("Channel_0,Channel_1,DATA,Channel_3", 2, new CaptureOptions { Wr = "channel 0", Data = "1", Selects = ["data", "3"] }));

    [Theory]
    [InlineData("D9", "No signal is called 'D9', which the data option names.")]
    [InlineData("D0", "The options name 'D0' twice.")]
    public void AWrongOptionIsReported(string data, string message) =>
        Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Find("D0,D1,CS", 1, new CaptureOptions { Wr = "D0", Data = data })).Message);

    [Theory]
    [InlineData("sda,INT,i2c_scl", 2, 0, 0)]
    [InlineData("CLK,DATA", 0, 1, 1)]
    public void FindsI2c(string names, int scl, int sda, int notes)
    {
        Assert.Equal([new Probe(scl, BusLine.Scl), new Probe(sda, BusLine.Sda)], new I2cSignals(names.Split(','), new CaptureOptions(), _notes).Find());
        Assert.Equal(notes, _notes.Count);
    }

    [Fact]
    public void ASerialBusIsNotTakenForI2c() => Assert.StartsWith(
        "Found no signal for SCL or SDA.",
        Assert.Throws<CaptureException>(() => new I2cSignals(["CLK", "DATA", "CS"], new CaptureOptions(), _notes).Find()).Message);

    private string Find(string list, int? chips, CaptureOptions options)
    {
        string[] names = list.Split(',');
        IEnumerable<string> lines = new SerialSignals(names, options, chips, _notes).Find(hasDataOut: false)
            .GroupBy(probe => probe.Line switch { BusLine.Select or BusLine.ShiftInput => "cs", BusLine.ShiftClock => "clk", var line => $"{line}" })
            .Select(line => $"{line.Key.ToLowerInvariant()}={string.Join(',', line.Select(probe => names[probe.Signal]))}");
        return string.Join(' ', lines);
    }
}
