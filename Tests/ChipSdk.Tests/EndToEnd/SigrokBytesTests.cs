using System.Device.Spi;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Simulation.Wires;

namespace ChipSdk.Tests.EndToEnd;

/// <summary>An outside decoder's reading of our traffic, held against the datasheets' bytes.</summary>
public class SigrokBytesTests
{
    [SigrokFact]
    public void AnHt16D35GetsItsBytesHighestBitFirstFromAPort()
    {
        using Rig rig = Recording(typeof(Ht16D35APair), Wiring.Spi);

        rig.Panel.Frame[28 + 27, 1] = Ink.On;
        rig.Panel.Flush();
        new Ht16D35A(rig.Bus, chip: 1).Send(Ht16D35A.Command.RowEnable(0x8000013));

        Assert.Equal(["80 1B 40", "42 80 00 01 03"], Sigrok.Decode(rig.Hardware, "spi:clk=WR:mosi=DATA:cs=CS1", "spi=mosi-transfer"));
    }

    [SigrokFact]
    public void AnHt16D35AnswersOnTheSameGpioPinAfterADummyByte()
    {
        using Rig rig = Recording(typeof(Ht16D35APair), Wiring.Gpio);
        var chip = new Ht16D35A(rig.Bus);

        chip.Write(3, [0xC5]);
        chip.Read(3, new byte[1]);

        Assert.Equal(["80 03 C5", "81 03 FF C5"], Sigrok.Decode(rig.Hardware, "spi:clk=WR:mosi=DATA:cs=CS0:cpol=1:cpha=1", "spi=mosi-transfer"));
    }

    [SigrokFact]
    public void AVfdGetsItsBytesLowestBitFirstFromGpioPins() => AssertVfdBytes(Wiring.Gpio);

    [SigrokFact]
    public void AVfdGetsItsBytesLowestBitFirstFromAPortThatSendsTheHighestFirst() => AssertVfdBytes(Wiring.Spi, SpiMode.Mode3);

    private static void AssertVfdBytes(Wiring wiring, SpiMode mode = SpiMode.Mode0)
    {
        using Rig rig = Recording(typeof(Ht16515Pair), wiring, mode);
        rig.Hardware.Chips[0].HoldKey(line: 1, key: 1);

        rig.Panel.Frame[9, 2] = Ink.On;
        rig.Panel.Flush();
        ((IDimmablePanel)rig.Panel).Brightness = 1;
        new Ht16515(rig.Bus).ReadKeys();

        // Each frame is a line for DO, and then one for DATA.
        string[] lines = Sigrok.Decode(rig.Hardware, "spi:clk=WR:mosi=DATA:miso=DO:cs=CS0:cpol=1:cpha=1:bitorder=lsb-first", "spi=miso-transfer:mosi-transfer");
        Assert.Equal(8, lines.Length);
        Assert.Equal(["40", "C7 02", "88", "42", "FF 02 00 00 00"], [lines[1], lines[3], lines[5], lines[7][..2], lines[6]]);
    }

    private static Rig Recording(Type panel, Wiring wiring, SpiMode mode = SpiMode.Mode0)
    {
        var rig = new Rig(panel, new SimulatorOptions { Wiring = wiring, SpiMode = mode, RecordWire = true }, step: 500);
        rig.Hardware.ClearHistory();
        return rig;
    }
}
