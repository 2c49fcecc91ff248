using ChipSdk.Chips;
using ChipSdk.Tests.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Definitions.Chips;

public class CommandTests
{
    public static TheoryData<Type> AllChips { get; } =
        [.. typeof(Ht1632C).Assembly.GetExportedTypes().Where(type => type is { Namespace: "ChipSdk.Chips", IsNested: false })];

    [Theory]
    [MemberData(nameof(Wire.SerialChips), MemberType = typeof(Wire))]
    public void EachSerialCommandHasTheDatasheetsBits(Type chip)
    {
        foreach ((string call, string code) in CommandTables.Of(chip))
        {
            Wire.AssertFrame($"100 {code}", chip, subject => subject.Send(call));
        }
    }

    [Theory]
    [MemberData(nameof(Wire.I2cChips), MemberType = typeof(Wire))]
    public void EachI2cCommandHasTheDatasheetsBytesInATransferOfItsOwn(Type chip, int address)
    {
        (string Call, string Code)[] table = CommandTables.Of(chip);
        List<string> transfers = Wire.Transfers(chip, address, subject => subject.Send([.. table.Select(row => row.Call)]));
        Assert.Equal(table.Select(row => row.Code), transfers);
    }

    [Theory]
    [MemberData(nameof(AllChips))]
    public void AChipHasTheDatasheetsCommandsAndNoOthers(Type chip)
    {
        IEnumerable<string> names = CommandTables.Of(chip).Select(row => row.Call.Split('(')[0]).Distinct().Append("Raw");
        Assert.Equal(names.Order(), ChipObject.CommandNames(chip).Order());
    }

    [Theory]
    [MemberData(nameof(AllChips))]
    public void ACommandPrintsAsItIsWritten(Type chip) =>
        Assert.All(CommandTables.Of(chip), row => Assert.Equal(row.Call, ChipObject.Command(chip, row.Call).ToString()));

    [Fact]
    public void CommandsChainInOneFrameToTheChipsOwnSelect()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(chips: 2);
        var chip = new Ht1632C(bus, chip: 1);
        Assert.Empty(pins.Writes);

        chip.Send([Ht1632C.Command.SysEn, Ht1632C.Command.PwmDuty(8), Ht1632C.Command.LedOn]);

        Assert.Equal([RecordingPins.Bits("100 000000010 101001110 000000110")], pins.Frames);
        Assert.Equal(["1"], pins.Selects);
    }

    [Fact]
    public void RawSendsAnyCode()
    {
        Wire.AssertFrame("100 1100-1010-1", typeof(Ht1632C), chip => chip.Send($"Raw({0b1100_1010_1}, 9)"));
        Assert.Equal(["9A 5C"], Wire.Transfers(typeof(Ht1635D), 0x68, chip => chip.Send($"Raw({0x9A5C})")));
        Assert.Equal(Ht1632C.Command.SysEn, Ht1632C.Command.Raw(0b0000_0001_0, bits: 9));
        Assert.Equal(Ht1632C.Command.LedOn, Ht1632C.Command.Raw(0x03, bits: 8));
        Assert.Equal(Ht16D35A.Command.SoftwareReset, Ht16D35A.Command.Raw(0xCC, bytes: 1));
    }

    [Theory]
    [InlineData(0b0000_1101_0, "ClrTimer")]
    [InlineData(0b0000_1111_0, "ClrWdt")]
    [InlineData(0b0010_1100_0, "Raw(0b001011000)")]
    public void OverlappingPatternsAreToldApartAndAnUndefinedValueIsNoCommand(int code, string name) =>
        Assert.Equal(name, Ht1621.Command.Raw(code, bits: 9).ToString());

    [Fact]
    public void TheOriginalsMasterCodeMeansSlaveToItsSuccessor()
    {
        Assert.Equal("MasterMode", Ht1632.Command.Raw(0x14, bits: 8).ToString());
        Assert.Equal("SlaveMode", Ht1632C.Command.Raw(0x14, bits: 8).ToString());
    }
}
