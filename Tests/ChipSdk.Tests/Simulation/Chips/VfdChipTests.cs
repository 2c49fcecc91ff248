using System.Device.Gpio;
using System.Device.Spi;
using System.Text;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Chips;

/// <summary>The virtual HT16512 and HT16515, given the bytes of their datasheets.</summary>
public class VfdChipTests
{
    [Fact]
    public void BytesGoLowestBitFirst()
    {
        using var bench = new Bench(Ht16515.Description);

        bench.Send("1100 0011 1000 0100");
        bench.Send("1101 0001");

        Assert.Equal(["write at 0x03: 21", "DisplayControl(true, 10)"], bench.Hardware.Log.Select(entry => entry.Text));
    }

    [Fact]
    public void AllOfRamIsThereInAModeWithFewGrids()
    {
        using var bench = new SpiBench(Ht16512.Description, DataFlow.LsbFirst);

        bench.Send("02", "40", "C0 00 00 00 02" + SpiBench.Zeros(18), "8F");

        Assert.Equal([(9, 1)], bench.Hardware.Picture.LitPixels());
        Assert.Equal((6, 16), (bench.Chip.Mode.Coms, bench.Chip.Brightness));
        Assert.Empty(bench.Hardware.Findings);
    }

    [Theory]
    [InlineData("42")]
    [InlineData("41 0F")]
    public void AfterAKeyReadOrAnLedWriteRamNeedsItsDataSettingAgain(string frame)
    {
        using var bench = new SpiBench(Ht16515.Description, DataFlow.LsbFirst);
        bench.Send("40", "C0" + SpiBench.Zeros(36), "8F", frame);

        bench.Send("C0 01");
        Assert.Equal(0, bench.Chip.GetRam()[0]);
        Assert.Equal(
            "An access to RAM was ignored, because DataSetting(false, false) was not in force. Send it first.",
            bench.Hardware.OnlyFinding(FindingKind.MissingCommand).Message);

        bench.Send("70", "C0 01");
        Assert.Equal(1, bench.Chip.GetRam()[0]);
    }

    [Fact]
    public void WithAFixedAddressOneWordIsTaken()
    {
        using var bench = new SpiBench(Ht16515.Description, DataFlow.LsbFirst);
        bench.Send("40", "C0" + SpiBench.Zeros(36), "8F");

        bench.Send("44", "C4 55");
        Assert.Empty(bench.Hardware.Findings);
        bench.Send("C6 11 22");

        Assert.Equal([0x55, 0, 0x11, 0], bench.Chip.GetRam()[4..8]);
        Assert.Equal([FindingKind.MissingCommand], bench.Hardware.FindingKinds());
    }

    [Fact]
    public void KeysShowWhileTheyAreHeldByTheDatasheetsNumbers()
    {
        using var narrow = new SpiBench(Ht16512.Description, DataFlow.LsbFirst);
        using var wide = new SpiBench(Ht16515.Description, DataFlow.LsbFirst, SpiMode.Mode3);
        narrow.Chip.HoldKey(line: 3, key: 2);
        wide.Chip.HoldKey(line: 16, key: 1);
        wide.Chip.PressKey(line: 1, key: 0);

        Assert.Equal("00 40 00", narrow.Ask("42", 3));
        Assert.Equal("01 00 00 80", wide.Ask("42", 4));
        Assert.Equal("00 00 00 80", wide.Ask("42", 4));
        wide.Chip.ReleaseKey(line: 16, key: 1);
        Assert.Equal("00 00 00 00", wide.Ask("42", 4));
        Assert.Empty(wide.Hardware.Findings);
    }

    [Fact]
    public void TheChipAnswersOnDoWhileTheHostKeepsData()
    {
        using var bench = new Bench(Ht16512.Description);
        bench.Hardware.Gpio.OpenPin(VirtualPins.DataOut, PinMode.InputPullUp);
        bench.Chip.HoldKey(line: 0, key: 1);
        bench.Select(true);
        bench.ClockOut("0100 0010");

        Assert.Equal("01000000", bench.ClockInOnWr(8, VirtualPins.DataOut));

        bench.Select(false);
        Assert.Equal(PinValue.High, bench.Hardware.Gpio.Read(VirtualPins.DataOut));
        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void AFrameThatEndsInsideAByteDropsThatByteOnly()
    {
        using var bench = new Bench(Ht16515.Description);

        bench.Send("0000 0011 0000 0000 111");

        Assert.Equal(["chip 0: write at 0x00: 00"], bench.Hardware.LogLines());
        Assert.Contains("3 of the 8 bits of a byte", bench.Hardware.OnlyFinding(FindingKind.FrameCutShort).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("DO", "read Keys: 00 40 00", false)]
    [InlineData("Other", "read Keys: FF FF FF", true)]
    public void ARecordingReplaysWithItsAnswers(string dataOut, string read, bool isNoted)
    {
        using var bench = new SpiBench(Ht16512.Description, DataFlow.LsbFirst);
        bench.Chip.HoldKey(line: 3, key: 2);
        bench.Ask("42", 3);
        bench.Send("40", "C2 81");
        using var vcd = new StringWriter();
        bench.Hardware.WriteVcd(vcd);
        using var file = new MemoryStream(Encoding.ASCII.GetBytes(vcd.ToString().Replace(" DO ", $" {dataOut} ", StringComparison.Ordinal)));

        var capture = BusCapture.ReplayChips(file, Ht16512.Description);

        Assert.Equal([read, "DataSetting(false, false)", "write at 0x02: 81"], capture.Log.Select(entry => entry.Text));
        Assert.Equal(isNoted, capture.Notes.Any(note => note.StartsWith("The capture has no DO", StringComparison.Ordinal)));
        Assert.Empty(capture.Findings);
    }
}
