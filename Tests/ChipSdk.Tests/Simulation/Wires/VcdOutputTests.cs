using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires;

public class VcdOutputTests
{
    private const string SerialBits = "spi:clk=WR:mosi=DATA:wordsize=1:cpol=1:cpha=1:cs=";

    [SigrokFact]
    public void SigrokDecodesEachChipsFramesFromGpioPins()
    {
        using var hardware = new VirtualHardware([Ht1632C.Description, Ht1632C.Description], new SimulatorOptions { RecordWire = true });
        var chip = new Ht1632C(hardware.Bus, chip: 1);

        chip.Send([Ht1632C.Command.SysEn, Ht1632C.Command.LedOn]);
        new Ht1632C(hardware.Bus, chip: 0).Write(0, [0xF]);
        chip.Write(0x10, [0x1]);

        Assert.Equal(["100000000010000000110", "10100100001000"], Frames(hardware, "CS1"));
        Assert.Equal(["10100000001111"], Frames(hardware, "CS0"));
    }

    [SigrokFact]
    public void SigrokDecodesTheBytesOfAnSpiPort()
    {
        using var hardware = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { Wiring = Wiring.Spi, RecordWire = true });

        hardware.Spi.Write([0xA4, 0x21, 0x80]);

        Assert.Equal(["A4 21 80"], Sigrok.Decode(hardware, "spi:clk=WR:mosi=DATA:cs=CS0", "spi=mosi-transfer"));
    }

    [SigrokFact]
    public void SigrokDecodesAnI2cWriteAReadAndAMissingAcknowledge()
    {
        using var hardware = new VirtualHardware([Ht1635D.Description], new SimulatorOptions { RecordWire = true });
        hardware.I2cDevices[0].Write([0x80, 0x02, 0xC5]);
        hardware.I2cDevices[0].WriteRead([0x80, 0x02], new byte[1]);
        hardware.Faults.DropAcknowledge(0);
        Assert.Throws<IOException>(() => hardware.I2cDevices[0].Write([0x82, 0x03]));

        string[] seen = Sigrok.Decode(hardware, "i2c:scl=SCL:sda=SDA", "i2c=start:repeat-start:stop:nack:address-read:address-write:data-read:data-write");

        Assert.Equal(
            "Start, Address write: 68, Data write: 80, Data write: 02, Data write: C5, Stop, "
            + "Start, Address write: 68, Data write: 80, Data write: 02, Start repeat, Address read: 68, Data read: C5, NACK, Stop, "
            + "Start, Address write: 68, NACK, Stop",
            string.Join(", ", seen.Where(line => line is not ("Write" or "Read"))));
    }

    [Fact]
    public void TheFileStartsFromTheLevelsWhenHistoryWasCleared()
    {
        using var bench = new Bench(options => new VirtualHardware([Ht1632C.Description], options with { RecordWire = true }));
        bench.Set(VirtualPins.Data, false);
        bench.Hardware.ClearHistory();
        bench.Set(VirtualPins.Select(0), false, after: 500);
        using var text = new StringWriter();

        bench.Hardware.WriteVcd(text);

        Assert.Equal(
            """
            $version ChipSdk simulator $end
            $timescale 1 ns $end
            $scope module bus $end
            $var wire 1 a WR $end
            $var wire 1 b DATA $end
            $var wire 1 c RD $end
            $var wire 1 h CS0 $end
            $upscope $end
            $enddefinitions $end
            #1050000
            $dumpvars
            1a
            0b
            1c
            1h
            $end
            #1050500
            0h
            #1051500

            """,
            text.ToString());
    }

    [Fact]
    public void AFullRecordingStopsAndSaysSo()
    {
        var recording = new WireRecording(new Journal(0), ["WR"], [true], capacity: 2);
        using var text = new StringWriter();

        recording.Add(0, false);
        recording.Add(0, true);
        recording.Add(0, false);
        recording.WriteVcd(text);

        Assert.Contains("$comment The recording stopped after 2 edges. $end", text.ToString(), StringComparison.Ordinal);
        Assert.EndsWith("$end\n0a\n1a\n#1000\n", text.ToString(), StringComparison.Ordinal);
    }

    private static IEnumerable<string> Frames(VirtualHardware hardware, string select) =>
        Sigrok.Decode(hardware, SerialBits + select, "spi=mosi-transfer").Select(frame => string.Concat(frame.Split(' ').Select(bit => bit[^1])));
}
