using ChipSdk.Chips;
using ChipSdk.Tests.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>Chips against the bytes and formulas of their datasheets, or of public drivers.</summary>
public class CatalogTests
{
    [Theory]
    [InlineData(typeof(Ht16C21), 0x38, "80 0F A5", 0x0F)]
    [InlineData(typeof(Ht16C22), 0x3F, "15 A5", 0x15)]
    [InlineData(typeof(Ht16C23), 0x3E, "80 33 A5", 0x33)]
    [InlineData(typeof(Ht16C24), 0x3D, "80 77 A5", 0x77)]
    [InlineData(typeof(Ht16D35B), 0x69, "80 FB A5", 0xFB)]
    [InlineData(typeof(Ht16D33B), 0x67, "80 FF A5", 0xFF)]
    public void AnI2cChipSendsItsTableAndWritesItsLastWord(Type chip, int device, string write, int last)
    {
        (string Call, string Code)[] table = CommandTables.Of(chip);
        Assert.Equal(table.Select(row => row.Code), Wire.Transfers(chip, device, subject => subject.Send([.. table.Select(row => row.Call)])));
        Assert.Equal([write], Wire.Transfers(chip, device, subject => subject.Write(last, 0xA5)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Wire.Transfers(chip, device, subject => subject.Write(last + 1, 0xA5)));
    }

    [Theory]
    [InlineData(typeof(Ht16D35A), BitOrder.MsbFirst, "80 FB A1", 0xFB)]
    [InlineData(typeof(Ht16512), BitOrder.LsbFirst, "40; D5 A1", 0x15)]
    [InlineData(typeof(Ht16515), BitOrder.LsbFirst, "40; E3 A1", 0x23)]
    [InlineData(typeof(Ht16D33A), BitOrder.MsbFirst, "80 FF A1", 0xFF)]
    [InlineData(typeof(Tm1638), BitOrder.LsbFirst, "40; CF A1", 0x0F)]
    public void AnSpiChipSendsItsTableAndWritesItsLastWord(Type chip, BitOrder order, string write, int last)
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(withRd: false);
        var subject = new ChipObject(chip, bus);

        subject.Send([.. CommandTables.Of(chip).Select(row => row.Call)]);
        subject.Write(last, 0xA1);

        Assert.Equal([.. CommandTables.Of(chip).Select(row => row.Code), .. write.Split("; ")], pins.Frames.Select(frame => WireBytes.Hex(frame, order)));
        Assert.Throws<ArgumentOutOfRangeException>(() => subject.Write(last + 1, 0xA1));
    }

    [Theory]
    [InlineData(typeof(Tm1621))]
    [InlineData(typeof(Tm1621D))]
    public void ATm1621SendsAnHt1621sFramesWithALongerPause(Type chip)
    {
        Assert.All(CommandTables.Of(chip), row => Wire.AssertFrame($"100 {row.Code}", chip, subject => subject.Send(row.Call)));
        Wire.AssertFrame("101 010110 1000", chip, subject => subject.Write(22, 0x1));
        Assert.Equal(4000, ((ISelectWires)DescriptionOf(chip).Bus).Timing.SelectHigh);
    }

    [Theory]
    [InlineData(typeof(Ht16C21), "0-19×4 4-19×8")]
    [InlineData(typeof(Ht16C22), "0-43×4")]
    [InlineData(typeof(Ht16C23), "0-55×4 4-55×8")]
    [InlineData(typeof(Ht16C24), "0-71×4 4-71×8 12-71×16")]
    public void AnLcdChipHasItsMaps(Type chip, string modes) => AssertMaps(chip, modes, (mode, seg, com) => mode.Coms switch
    {
        4 => (seg / 2, (4 * (seg % 2)) + com),
        8 => (seg - 4, com),
        _ => ((2 * (seg - 12)) + (com / 8), com % 8),
    });

    [Theory]
    [InlineData(typeof(Ht16512), 2, "0-10×11 0-11×10 0-12×9 0-13×8 0-14×7 0-15×6 0-15×5 0-15×4")]
    [InlineData(typeof(Ht16515), 3, "0-15×12 0-16×11 0-17×10 0-18×9 0-19×8 0-20×7 0-21×6 0-22×5 0-23×4")]
    public void AVfdChipHasItsMaps(Type chip, int bytesInAGrid, string modes) =>
        AssertMaps(chip, modes, (_, seg, grid) => ((bytesInAGrid * grid) + (seg / 8), seg % 8));

    [Fact]
    public void TheChipsThatAreKnownFromDriversHaveTheirMaps()
    {
        AssertMaps(typeof(Ht1623), "0-47×8", (_, seg, com) => ((2 * seg) + (com / 4), com % 4));
        AssertMaps(typeof(Ht1620), "0-31×4 0-31×3 0-31×2", (_, seg, com) => (seg, com));
        AssertMaps(typeof(Tm1638), "0-9×8", (_, seg, grid) => ((2 * grid) + (seg / 8), seg % 8));
        AssertMaps(typeof(Ht16D33A), "0-15×16 0-15×16", (mode, data, scan) =>
            mode.PixelBits == 8 ? ((16 * scan) + data, 0) : ((2 * scan) + (data / 8), data % 8));
    }

    [Fact]
    public void TheTm1621DKeepsItsSegsAtTheirUsualAddresses() => AssertMaps(typeof(Tm1621D), "9-22×4 9-22×3 9-22×2", (_, seg, com) => (seg, com));

    [Theory]
    [InlineData(typeof(Ht16D35A))]
    [InlineData(typeof(Ht16D35B))]
    public void AnHt16D35HasABinaryAndAGrayMapForEachComCount(Type chip)
    {
        const string Counts = "0-27×8 0-27×7 0-27×6 0-27×5 0-27×4 0-27×3 0-27×2 0-27×1";
        AssertMaps(chip, $"{Counts} {Counts}", (mode, row, com) => mode.PixelBits == 1 ? (row, 7 - com) : ((32 * com) + row, 0));
        Assert.All(DescriptionOf(chip).Modes, mode =>
        {
            Assert.Equal([mode.PixelBits == 1 ? 0x3101ul : 0x3100ul, 0x3200ul + (uint)mode.Coms - 1], mode.Setup.Select(code => code.Bits));
            Assert.Equal(mode.PixelBits == 1 ? 0x1B : (32 * (mode.Coms - 1)) + 0x1B, mode.Words - 1);
        });
        Assert.Equal((6, 0x20), (DescriptionOf(chip).Modes[8].PixelBits, DescriptionOf(chip).Modes[8].Addresses.After(0x1B)));
    }

    [Fact]
    public void TheVfdsKeysAreNumberedAsInTheirDatasheets()
    {
        foreach (int source in Enumerable.Range(0, 16))
        {
            Assert.Equal((8 * (source / 4)) + (2 * (source % 4)) + 1, Ht16515.Description.Registers[0].BitOfKey(line: source + 1, key: 1));
        }

        foreach (int source in Enumerable.Range(0, 6))
        {
            Assert.Equal((8 * (source / 2)) + (4 * (source % 2)) + 3, Ht16512.Description.Registers[0].BitOfKey(line: source, key: 3));
        }

        Assert.Equal([(0x42ul, 3), (0x43ul, 1)], Ht16512.Description.Registers.Select(register => (register.Code.Bits, register.Bytes)));
        Assert.Equal([(0x42ul, 4)], Ht16515.Description.Registers.Select(register => (register.Code.Bits, register.Bytes)));
    }

    [Fact]
    public void AnHt16D35sFadesMasksAndRemapsAreTyped()
    {
        using var device = new RecordingI2c(0x68);
        var chip = new Ht16D35B(device);

        chip.WriteFade(0x21, [new(fade: true, delay: 2, Ht16D35B.Cycle.OneSecond), new(fade: false, delay: 1, Ht16D35B.Cycle.FourSeconds)]);
        chip.WriteComRemap(7, [0x80]);
        chip.WriteRowRemap(27, [3]);
        chip.WriteMask(1, [0x40]);

        Assert.Equal(["82 21 29 07", "84 07 80", "86 1B 03", "88 01 40"], device.Transfers);
    }

    [Fact]
    public void AnHt16D35sReadsSkipTheDummyByte()
    {
        using var device = new RecordingI2c(0x68);
        var chip = new Ht16D35B(device);
        device.Answer([0xEE, 0x3F, 0xEE, 0x2E, 0xEE, 0x01, 0xEE, .. new byte[20]]);
        byte[] level = new byte[1];
        var fade = new Ht16D35B.FadeWord[1];
        byte[] flags = new byte[1];

        chip.Read(0x20, level);
        chip.ReadFade(0x20, fade);
        chip.ReadFlags(flags);
        chip.ReadStatus(new byte[20]);

        Assert.Equal(["81 20 read 2", "83 20 read 2", "70 read 2", "71 read 21"], device.Transfers);
        Assert.Equal((0x3F, 0x01), (level[0], flags[0]));
        Assert.Equal((true, 3, Ht16D35B.Cycle.TwoSeconds), (fade[0].Fade, fade[0].Delay, fade[0].Cycle));
    }

    [Theory]
    [InlineData(typeof(Ht16515), "DisplayControl(true, 3)", "1, 2, 4, 10, 11, 12, 13 or 14")]
    [InlineData(typeof(Ht16D35A), "Current(8)", "from 9 to 16")]
    [InlineData(typeof(Ht16D35A), "RowEnable(268435456)", "from 0 to 268435455")]
    public void ANumberThatAFieldLacksIsRefused(Type chip, string call, string allowed) =>
        Assert.Contains(allowed, Assert.Throws<ArgumentOutOfRangeException>(() => ChipObject.Command(chip, call)).Message);

    [Fact]
    public void ADontCareInAValueMatchesEitherBit()
    {
        Assert.Equal("Cascade(Slave)", Ht16D35A.Command.Raw(0x3407, bytes: 2).ToString());
        Assert.Equal("DisplayMode(Twelve)", Ht16515.Command.Raw(0x0F, bytes: 1).ToString());
        Assert.Equal(Ht16D35A.Command.RowEnable(0xFFF_FFFF), Ht16D35A.Command.Raw(0x42_FFFF_FF0F, bytes: 5));
    }

    private static ChipDescription DescriptionOf(Type chip) => (ChipDescription)chip.GetProperty("Description")!.GetValue(null)!;

    private static void AssertMaps(Type type, string modes, Func<RamMode, int, int, (int Address, int Bit)> formula)
    {
        ChipDescription chip = DescriptionOf(type);
        Assert.Equal(modes, string.Join(' ', chip.Modes.Select(mode => $"{mode.FirstRow}-{mode.FirstRow + mode.Rows - 1}×{mode.Coms}")));
        foreach (RamMode mode in chip.Modes)
        {
            IEnumerable<(int Row, int Com)> pixels = Enumerable.Range(mode.FirstRow, mode.Rows).SelectMany(row => Enumerable.Range(0, mode.Coms).Select(com => (row, com)));
            Assert.All(pixels, pixel => Assert.Equal(formula(mode, pixel.Row, pixel.Com), Math.DivRem(mode.BitOf(pixel.Row, pixel.Com), chip.WordBits)));
        }
    }
}
