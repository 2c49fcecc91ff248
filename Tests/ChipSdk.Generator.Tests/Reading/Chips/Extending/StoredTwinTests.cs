using static ChipSdk.Generator.Tests.Definitions;

namespace ChipSdk.Generator.Tests.Reading.Chips.Extending;

/// <summary>A stored definition that extends another keeps its meaning, whatever a release adds to the shipped chips.</summary>
public class StoredTwinTests
{
    /// <summary>Each of these would clash with a role that it inherits, for a buzzer or a key interrupt.</summary>
    [Theory]
    [InlineData("Ht16K33", "'commands': { 'RowIntSet': { 'fields': { 'i': { 'values': { 'Row': '0', 'Int': '1' } } } } }, 'powerOn': null, 'startUp': null")]
    [InlineData("Ht16K33", "'commands': { 'RowIntSet': { 'code': '1010-Xaai' } }, 'powerOn': null, 'startUp': null")]
    [InlineData("Ht1622", "'powerOn': ['Tone4K', 'ToneOff'], 'startUp': ['Tone2K', 'ToneOff']")]
    public void ARoleThatAShippedChipHasGainedRefusesNoTwin(string chip, string keys) => Run(Twin("Twin", chip, keys.Replace('\'', '"'))).AssertClean();

    /// <summary>The inherited field enables the COMs that a panel uses, which steps have no code for.</summary>
    [Fact]
    public void AFieldThatIsMadeOfStepsEnablesNoPins()
    {
        const string Commands = """
            "commands": { "ComEnable": { "fields": { "c": { "from": null, "to": null, "steps": [0, 1] } } } }
            """;
        string twin = Twin("Twin", "Ht16D35A", Commands);

        GeneratorRun run = PanelProject.Build("[Panel(28, 8), Tile<Demo.Twin>(0, 0)] partial class Sign;", twin).AssertClean();

        Assert.Contains("ComEnable(0)", run.TextOf("Sign"));
    }
}
