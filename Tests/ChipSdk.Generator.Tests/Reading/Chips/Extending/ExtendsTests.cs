using static ChipSdk.Generator.Tests.Definitions;

namespace ChipSdk.Generator.Tests.Reading.Chips.Extending;

public class ExtendsTests
{
    [Fact]
    public void FilesAndClassesExtendEachOtherAndShippedChips()
    {
        const string Middle = """
            namespace Demo;
            [ChipSdk.Chip(Extends = nameof(First), Remove = ["commands.BlinkOn"])]
            [ChipSdk.Command("Beep", "1111-0000-X")]
            partial class Middle;
            """;
        (string, string)[] files = Files(Twin("Last", "Middle"), Twin("First", "ChipSdk.Chips.Ht1632C", """ "commands": { "LedOn": { "code": "0000-0111-X" } } """));

        ChipDescription last = GeneratorRun.Of([Middle], files).Describe("Demo.Last");

        Dictionary<string, string> codes = last.Commands.ToDictionary(command => command.Name, command => command.Spelling);
        Assert.Equal(("0000-0001-X", "0000-0111-X", "1111-0000-X"), (codes["SysEn"], codes["LedOn"], codes["Beep"]));
        Assert.DoesNotContain("BlinkOn", codes.Keys);
    }

    [Fact]
    public void AChipMayExtendTheShippedOneOfItsOwnName()
    {
        GeneratorRun run = Run(Twin("Ht1621", "Ht1621", """ "bus": { "timing": { "maxWritePulse": "125us" } } """));
        SerialTiming timing = ((SerialBusDescription)run.Describe("Demo.Ht1621").Bus).Timing;
        Assert.Equal((3340, 125_000), (timing.WritePulse, timing.MaxWritePulse));
    }

    [Fact]
    public void ATwinIsNotDescribedAsItsBase() => Assert.Equal("", Run(Twin("Wider", "Ht1622")).Describe("Demo.Wider").Summary);

    [Fact]
    public void ABusOfAnotherKindInheritsNoFraming()
    {
        const string Bus = """ "bus": { "kind": "serial", "ids": { "command": "1", "write": "0" }, "addressBits": 4, "commandBits": 8 }, "registers": null """;
        ChipDescription twin = Run(I2c, Twin("Wired", "Pad", Bus)).Describe("Demo.Wired");
        Assert.IsType<SerialBusDescription>(twin.Bus);
        Assert.Equal("Show", Assert.Single(twin.Commands).Name);
    }

    [Fact]
    public void ACircleIsReportedInEachFileOnIt()
    {
        GeneratorRun run = Run(Twin("A", "B"), Twin("B", "A"));
        Assert.Equal([("CHIP014", "\"B\""), ("CHIP014", "\"A\"")], run.Diagnostics.Select(error => (error.Id, run.TextAt(error))));
        Assert.Contains("A extends B extends A", run.Diagnostics[0].GetMessage(null));
    }

    [Fact]
    public void AnEndlessChainIsRefused()
    {
        GeneratorRun run = Run([Serial.With("Lamp", "Link0"), .. Enumerable.Range(1, 33).Select(link => Twin($"Link{link}", $"Link{link - 1}"))]);
        Assert.Contains("more than 32 others", Assert.Single(run.Diagnostics).GetMessage(null));
    }

    [Fact]
    public void ABrokenBaseIsReportedWhereItIsAndWhereItIsUsed() =>
        Assert.Equal(["CHIP010", "CHIP014"], Run(Serial.With("16", "17"), Twin("Twin", "Lamp")).Diagnostics.Select(error => error.Id));

    [Theory]
    [InlineData("'extends': «'Ht1632C'», 'commands': { 'SysDis': null }", "CHIP016", "In what this definition inherits: The chip has no command")]
    [InlineData("'extends': 'Ht1632C', 'commands': { «'SysDs'»: null }", "CHIP006", "Did you mean 'SysDis'?")]
    [InlineData("'extends': 'Ht1632C', 'commands': { 'Beep': { 'code': «'0000-0001-X'» } }", "CHIP009", "Beep ('0000-0001-X') and SysEn")]
    [InlineData("'extends': 'Ht1632C', 'commands': { 'SysEm': «{» 'summary': '' } }", "CHIP004", "'code' is missing")]
    [InlineData("'extends': «'Other.Ht1632C'»", "CHIP014", "Did you mean 'Ht1632C'?")]
    public void AMistakeIsReportedInTheTwin(string keys, string id, string message)
    {
        var twin = new Marked($"{{ 'format': 1, 'name': 'Twin', {keys} }}".Replace('\'', '"'));
        twin.AssertError(Run(twin.Text), "Chip0.chip.json", id, message.Replace('\'', '"'));
    }

    [Fact]
    public void AnAmbiguousNameMustBeWrittenInFull()
    {
        string[] bases = [Serial.With("\"Lamp\"", "\"Lamp\", \"namespace\": \"Left\""), I2c.With("\"Pad\"", "\"Lamp\", \"namespace\": \"Right\"")];
        Assert.Contains("could mean Left.Lamp or Right.Lamp", Assert.Single(Run([.. bases, Twin("Twin", "Lamp")]).Diagnostics).GetMessage(null));
        Assert.IsType<I2cBusDescription>(Run([.. bases, Twin("Twin", "Right.Lamp")]).Describe("Demo.Twin").Bus);
    }
}
