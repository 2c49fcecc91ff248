using System.Device.Gpio;
using System.Device.Spi;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Simulation.Chips;

/// <summary>The virtual HT16D35, given the bytes of its datasheet.</summary>
public class GrayChipTests
{
    private const string ComsOn = "41 FF";
    private const string RowsOn = "42 FF FF FF 0F";

    [Fact]
    public void InBinaryModeAnAddressIsARowWithCom0InBit7()
    {
        using var bench = new SpiBench(Ht16D35A.Description);

        bench.Send("31 01", "80 00" + SpiBench.Zeros(28), "80 1B 82", ComsOn, RowsOn, "35 03");

        Assert.Equal([(27, 0), (27, 6)], bench.Hardware.Picture.LitPixels());
        Assert.Empty(bench.Hardware.Findings);
    }

    [Fact]
    public void InGrayModeThePointerSkipsFourAddressesAfterEachComAndWrapsAfterTheLast()
    {
        using var bench = new SpiBench(Ht16D35A.Description);
        bench.Send("32 02", "80 00" + SpiBench.Zeros(3 * 28));

        bench.Send("80 1B 11 22", "80 5B 33 3F", ComsOn, RowsOn, "35 03");

        byte[] ram = bench.Chip.GetRam();
        Assert.Equal((0x5C, 0x11, 0x22, 0x33, 0x3F), (ram.Length, ram[0x1B], ram[0x20], ram[0x5B], ram[0]));
        Assert.Equal(new byte[4], ram[0x1C..0x20]);
        Assert.Equal((3, 6), (bench.Chip.Mode.Coms, bench.Chip.Mode.PixelBits));
        Assert.Empty(bench.Hardware.Findings);
    }

    [Theory]
    [InlineData("80 1C 00", "Address 0x1C is in a gap of RAM")]
    [InlineData("80 FC 00", "Address 0xFC is past the end of RAM")]
    [InlineData("88 1C 00", "Address 0x1C is past the end of the Mask memory")]
    [InlineData("42 FF FF", "A frame ended after 010000101111111111111111, which is only the start")]
    [InlineData("35 02 37 10", "More bytes followed 0011010100000010 in one frame")]
    [InlineData("39", "00111001 is not a command of the Ht16D35A")]
    public void AWrongFrameIsAFinding(string frame, string message)
    {
        using var bench = new SpiBench(Ht16D35A.Description);

        bench.Send(frame);

        Assert.StartsWith(message, Assert.Single(bench.Hardware.Findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ACommandOfFiveBytesIsLoggedWithItsScatteredField()
    {
        using var bench = new SpiBench(Ht16D35A.Description);

        bench.Send("42 80 00 01 F3", "36 07", "34 07");

        Assert.Equal([$"RowEnable({0x8000013})", "Current(9)", "Cascade(Slave)"], bench.Hardware.Log.Select(entry => entry.Text));
    }

    [Theory]
    [InlineData(SpiMode.Mode0)]
    [InlineData(SpiMode.Mode3)]
    public void AReadGivesOneDummyByteAndThenTheData(SpiMode mode)
    {
        using var bench = new SpiBench(Ht16D35A.Description, mode: mode);
        bench.Send("80 1B 11 22", "82 20 25");
        bench.Chip.SetRegister("Flags", [0x02]);
        bench.Hardware.ClearHistory();

        Assert.Equal("FF 11 22", bench.Ask("81 1B", 3));
        Assert.Equal("FF 25", bench.Ask("83 20", 2));
        Assert.Equal("FF 02", bench.Ask("70", 2));

        Assert.Equal(["read at 0x1B: 11 22", "read Fade at 0x20: 25", "read Flags: 02"], bench.Hardware.Log.Select(entry => entry.Text));
        Assert.Equal([FindingKind.NeverLit], bench.Hardware.FindingKinds());
    }

    [Fact]
    public void OnI2cAReadHasTheDummyByteToo()
    {
        using var hardware = new VirtualHardware([Ht16D35B.Description]);
        byte[] read = new byte[3];
        hardware.I2cDevices[0].Write([0x84, 0x07, 0x80, 0x40]);

        hardware.I2cDevices[0].WriteRead([0x85, 0x07], read);

        Assert.Equal([0xFF, 0x80, 0x40], read);
        Assert.Equal((0x40, 0x80), (hardware.Chips[0].GetMemory("ComRemap")[0], hardware.Chips[0].GetMemory("ComRemap")[7]));
        Refusal.Assert("a memory of the Ht16D35B (Fade, ComRemap, RowRemap, Mask)", () => hardware.Chips[0].GetMemory("Remap"));
    }

    [Fact]
    public void OnGpioTheChipAnswersOnDataOnceTheHostLetsGo()
    {
        using var bench = new Bench(Ht16D35A.Description);
        bench.Chip.SetRegister("Flags", [0x02]);
        bench.Select(true);
        bench.ClockOut("0111 0000");
        bench.Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Input);

        Assert.Equal("1111111100000010", bench.ClockInOnWr(16, VirtualPins.Data));
        Assert.Empty(bench.Hardware.Findings);

        bench.Hardware.Gpio.SetPinMode(VirtualPins.Data, PinMode.Output);
        Assert.Contains("from the first fall of WR after a request", bench.Hardware.OnlyFinding(FindingKind.DataContention).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AResetRestoresTheSettingsAndKeepsRam()
    {
        using var bench = new SpiBench(Ht16D35A.Description);
        bench.Send("31 01", "80 00 2A" + SpiBench.Zeros(27), "37 10", ComsOn, RowsOn, "35 03");
        Assert.Equal((true, 4, 1), (bench.Chip.IsLit, bench.Chip.Brightness, bench.Chip.Mode.PixelBits));

        bench.Send("CC");

        Assert.Equal((false, 16, 6, 0x2A), (bench.Chip.IsLit, bench.Chip.Brightness, bench.Chip.Mode.PixelBits, bench.Chip.GetRam()[0]));
    }

    [Fact]
    public void AChipThatGotNoiseIsPutRightByAResetAndAPicture()
    {
        using var bench = new SpiBench(Ht16D35A.Description);
        var random = new Random(1);
        for (int frame = 0; frame < 400; frame++)
        {
            // Modes change between accesses, so that pointers are left beyond the end of a smaller RAM.
            byte[] bytes = new byte[random.Next(1, 8)];
            random.NextBytes(bytes);
            bytes[0] = (byte)(frame % 3 == 0 ? random.Next(0x31, 0x33) : random.Next(0x70, 0x8B));
            bench.Hardware.Spi.Write(bytes);
        }

        bench.Send("CC", "80 00" + SpiBench.Zeros(223) + "3F", ComsOn, RowsOn, "35 03");

        Assert.Equal([(27, 7)], bench.Hardware.Picture.LitPixels());
        Assert.Contains(FindingKind.AddressPastRam, bench.Hardware.FindingKinds());
    }

    [Fact]
    public void BrightnessZeroIsDark()
    {
        using var bench = new SpiBench(Ht16D35A.Description);
        bench.Send("31 01", "80 00 80" + SpiBench.Zeros(27), ComsOn, RowsOn, "35 03", "37 01");
        Assert.Equal([(0, 0)], bench.Hardware.Picture.LitPixels());

        bench.Send("37 00");

        Assert.Equal(0, bench.Chip.Brightness);
        Assert.Empty(bench.Hardware.Picture.LitPixels());
    }

    [Theory]
    [InlineData(0, "33 01")]
    [InlineData(1, "33 01", "38 02")]
    [InlineData(2, "38 02", "33 02")]
    [InlineData(0, "38 02", "33 02", "38 00")]
    public void ItBlinksOnlyWhileBothOfItsControlsSaySo(int seconds, params string[] frames)
    {
        using var bench = new SpiBench(Ht16D35A.Description);

        bench.Send(frames);

        Assert.Equal(TimeSpan.FromSeconds(seconds), bench.Chip.BlinkPeriod);
    }
}
