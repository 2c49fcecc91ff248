using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Checking.Panels;

/// <summary>Panels that are generated, with a warning or an info.</summary>
public sealed class NoteTests
{
    private const string Sign = " partial class Sign;";

    [Theory]
    [InlineData("[Panel(220, 8), Tile<Ht1635D>(0, 0, Across = 5)]", "Tile<Ht1635D>(0, 0, Across = 5)", "4 addresses from 0x68 to 0x6B")]
    [InlineData("[Panel(220, 8), Tile<Ht1635D>(0, 0, Across = 4), Tile<Ht1635B>(176, 0)]", "Tile<Ht1635B>(176, 0)", "4 addresses")]
    [InlineData("[Panel, Tile<RainbowHat>(Across = 9, Name = \"A\"), Tile<RainbowHat>]", "Tile<RainbowHat>(Across = 9, Name = \"A\")", "multiplexer")]
    public void TooManyI2cChipsNeedAMultiplexer(string attributes, string place, string message) =>
        AssertNote("CHIP111", DiagnosticSeverity.Info, attributes, place, message);

    [Fact]
    public void ChipsThatFitTheirAddressesNeedNone() =>
        Assert.Empty(Build("[Panel(176, 16), Tile<Ht1635D>(0, 0, Across = 4), Tile<Ht16K33>(0, 8, Across = 8)]" + Sign).Notes);

    [Fact]
    public void AnErrorAfterTheNoteIsStillFound() =>
        AssertError("CHIP110", "[Panel(252, 8), Tile<Ht1635D>(0, 0, Across = 5), Tile<«Sure3208»>(220, 0)]" + Sign, "a panel for each bus");

    [Theory]
    [InlineData("[Panel(320, 8), Tile<Sure3208>(0, 0)]", "Panel(320, 8)", "Only 256 of the 2560 pixels of Sign have an LED")]
    [InlineData("[Panel(65, 16), Tile<Sure3216>(0, 0)]", "Panel(65, 16)", "make it [Panel(32, 16)]")]
    [InlineData("[Panel(132, 8), Tile<Sure3208>(100, 0)]", "Panel(132, 8)", "Check the positions")]
    public void AMostlyEmptyPanelIsAWarning(string attributes, string place, string message) =>
        AssertNote("CHIP126", DiagnosticSeverity.Warning, attributes, place, message);

    [Fact]
    public void AHalfEmptyPanelIsNot() => Assert.Empty(Build("[Panel(64, 8), Tile<Sure3208>(0, 0)]" + Sign).Notes);

    [Theory]
    [InlineData("", "Tile<Ht16K33>(0, 0, Setup = \"RowIntSet(interrupt: true)\")")]
    [InlineData("Uses<Ht16K33>(Setup = \"RowIntSet(interrupt: true)\"), ", "Block(0, 0)")]
    public void PixelsOnTheInterruptsPinAreAWarning(string chip, string place) =>
        AssertNote("CHIP127", DiagnosticSeverity.Warning, $"[Panel(16, 8), {chip}{place}]", place, "ROW 15 of Ht16K33 is its interrupt output");

    [Fact]
    public void WithoutTheInterruptThePinIsARow() => Assert.Empty(Build("[Panel(16, 8), Tile<Ht16K33>(0, 0)]" + Sign).AssertClean().Notes);

    [Fact]
    public void APragmaSaysThatTheGapsAreMeant()
    {
        GeneratorRun run = Build("#pragma warning disable CHIP126\n[Panel(320, 8), Tile<Sure3208>(0, 0)]" + Sign);

        Assert.True(Assert.Single(run.Notes).IsSuppressed);
    }

    private static void AssertNote(string id, DiagnosticSeverity severity, string attributes, string place, string message)
    {
        GeneratorRun run = Build(attributes + Sign).AssertClean();

        Diagnostic note = Assert.Single(run.Notes);
        Assert.Equal((id, severity, place), (note.Id, note.Severity, run.TextAt(note)));
        Assert.Contains(message, note.GetMessage(null), StringComparison.Ordinal);
        Assert.Equal(["Sign"], run.GeneratedClasses());
    }
}
