using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Planning;

/// <summary>Panels that ask of their chips what those cannot do.</summary>
public sealed class ChipErrorTests
{
    private const string Sign = " partial class Sign;";

    [Theory]
    [InlineData("[Panel(44, 16), Tile<Ht1635C>(0, 0, «Coms = 16»)]", "Use Coms = 8 (44 × 8).")]
    [InlineData("[Panel(32, 8), Uses<Ht1632C>(«Coms = 0»), Block(0, 0)]", "Coms = 8 (32 × 8) or Coms = 16 (24 × 16)")]
    public void TheChipHasTheMode(string attributes, string message) => AssertError("CHIP105", attributes + Sign, message);

    [Fact]
    public void TheChipHasTheDrive()
    {
        string nMosOnly = MadeUpChip.Json(commands: MadeUpChip.DisplayOn + """, "Sink": { "code": "0010-0000-X", "role": "nMos" }""");

        AssertError("CHIP106", "[Panel(16, 8), Tile<Ht16K33>(0, 0, «Drive = ComDrive.NMos»)]" + Sign, "has no choice of drive");
        AssertError("CHIP106", "[Panel(8, 4), Tile<Demo.Tiny>(0, 0, «Drive = ComDrive.PMos»)]" + Sign, "Use ComDrive.NMos", nMosOnly);
    }

    [Theory]
    [InlineData("[Panel(88, 8), Tile<Ht1635C>(0, 0), Tile<«Ht1635D»>(44, 0)]", "Ht1635D is on I2C, but Ht1635C is on the serial bus")]
    [InlineData("[Panel(32, 8), Tile<Adafruit7Segment>, Tile<«Sure3208»>(0, 0)]", "a panel for each bus")]
    public void APanelHasOneKindOfBus(string attributes, string message) => AssertError("CHIP110", attributes + Sign, message);

    [Theory]
    [InlineData("[Panel(16, 8, «Clocking = Clocking.Cascade»), Tile<Ht16K33>(0, 0)]", "Ht16K33 has no command to join a cascade")]
    [InlineData("[Panel(16, 8, «Clocking = Clocking.External»), Tile<Ht16K33>(0, 0)]", "run from an outside clock")]
    [InlineData("[Panel(32, 8, «Clocking = Clocking.Cascade»), Tile<Sure3208>(0, 0), Tile<SixDigitLcd>]", "Ht1621 has no command")]
    public void TheChipsHaveTheClocking(string attributes, string message) => AssertError("CHIP112", attributes + Sign, message);

    [Theory]
    [InlineData("slave", "be a master")]
    [InlineData("master", "be a slave")]
    public void ACascadeNeedsBothRoles(string onlyRole, string message) => AssertError(
        "CHIP112",
        "[Panel(16, 4, «Clocking = Clocking.Cascade»), Tile<Demo.Tiny>(0, 0, Across = 2)]" + Sign,
        message,
        MadeUpChip.Json(commands: MadeUpChip.DisplayOn + $$""", "Join": { "code": "0001-0000-X", "role": "{{onlyRole}}" }"""));

    [Theory]
    [InlineData("[Panel(64, 8), Tile<«Inner»>(0, 0)]", "Inner asks for Clocking.Cascade")]
    [InlineData("[Panel(32, 4, «Clocking = Clocking.External»), Tile<Ht1621>(0, 0, Setup = \"Xtal32K\")]", "chooses its clock in Setup")]
    public void NoClockingIsOverridden(string attributes, string message)
    {
        const string Cascades = """
            [Panel(64, 8, Clocking = Clocking.Cascade), Tile<Sure3208>(0, 0, Across = 2)] partial class Inner;
            [Panel(64, 8, Clocking = Clocking.External), Tile<Inner>(0, 0)] partial class Fed;
            [Panel(64, 8, Clocking = Clocking.Cascade), Tile<Inner>(0, 0)] partial class Alike;
            """;

        AssertError("CHIP118", attributes + Sign + Cascades, message);
    }

    [Theory]
    [InlineData(""" "Beep": { "code": "0000-1001-X" } """, "displayOn")]
    [InlineData(""" "On": { "code": "0000-0011-X", "role": ["displayOn", "blink2Hz"] } """, "displayOn")]
    [InlineData(MadeUpChip.DisplayOn + """, "Stop": { "code": "0000-0000-X", "role": "oscillatorOff" } """, "oscillatorOn")]
    public void TheChipCanBeLit(string commands, string role)
    {
        GeneratorRun run = Build("[Panel(8, 4), Tile<«Demo.Tiny»>(0, 0)]" + Sign, MadeUpChip.Json(commands: commands));

        AssertError(run, "CHIP121", "[Panel(8, 4), Tile<«Demo.Tiny»>(0, 0)]", $"plays the role {role}");
        Assert.Equal(["Tiny"], run.GeneratedClasses());
    }

    [Fact]
    public void AModeCanBeSelected() => AssertError(
        "CHIP121",
        "[Panel(8, 8), Tile<Demo.Tiny>(0, 0, «Coms = 8»)]" + Sign,
        "Give that mode a \"setup\"",
        MadeUpChip.Json(modes: """{ "rows": 8, "coms": 4 }, { "rows": 8, "coms": 8 }"""));

    [Theory]
    [InlineData("Ht1621", "BiasComs(bias: Half)", "Did you mean \"BiasCom\"?")]
    [InlineData("Ht1621", "BiasCom(bias: Quarter)", "cannot be \"Quarter\"")]
    [InlineData("Ht1621", "BiasCom(bias: Half", "closing bracket")]
    [InlineData("Ht1621", "BiasCom(coms: Two)", "Use the tile's Coms and Drive")]
    [InlineData("Ht1621", "WdtEn; WdtEn", "given twice")]
    [InlineData("Ht1621", "Xtal32K; Rc256K", "Rc256K would undo Xtal32K")]
    [InlineData("Ht1621", "LcdOff", "changes while it runs")]
    [InlineData("Ht1632C", "PwmDuty(8)", "changes while it runs")]
    [InlineData("Ht1632C", "ComOption(drive: PMos)", "Use the tile's Coms and Drive")]
    [InlineData("Ht16K33", "DisplaySetup(blink: OneHz)", "changes while it runs")]
    [InlineData("Ht16C21", "LcdVoltage(contrast: 8)", "Use Contrast on the panel")]
    [InlineData("Ht16D35A", "SoftwareReset", "would undo the other settings")]
    public void SetupNamesOtherSettingsOfTheChip(string chip, string setup, string message) =>
        AssertError("CHIP122", $"[Panel(32, 8), Tile<{chip}>(0, 0, «Setup = \"{setup}\"»)]" + Sign, message);

    [Fact]
    public void ABadDefinitionIsReportedOnlyInItsFile()
    {
        GeneratorRun run = Build("[Panel(8, 4), Tile<Demo.Tiny>(0, 0)]" + Sign, MadeUpChip.Json(commands: """ "On": { "code": "01" } """));

        Assert.Equal("Chip0.chip.json", Assert.Single(run.Diagnostics).Location.GetLineSpan().Path);
        Assert.DoesNotContain("Sign", run.GeneratedClasses());
    }
}
