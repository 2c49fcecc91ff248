using static ChipSdk.Generator.Tests.Chips.Definitions;

namespace ChipSdk.Generator.Tests.Chips;

/// <summary>What a release adds takes nothing from a project that built before it.</summary>
public class UsersNamesWinTests
{
    [Fact]
    public void AMemberOfTheUsersReplacesAMemorysMethod()
    {
        const string Part = "namespace Demo; public partial class Mine { public int WriteMask => 0; }";
        GeneratorRun run = GeneratorRun.Of([Part], Files(Twin("Mine", "Ht16D35A"))).AssertClean();
        Assert.Equal((false, true), (run.TextOf("Mine").Contains("void WriteMask("), run.TextOf("Mine").Contains("void ReadMask(")));
    }

    /// <summary>Release 1.0.0 accepted each of these, before the shipped chips had roles for their buzzers and key interrupts.</summary>
    [Theory]
    [InlineData("Ht16K33", "'commands': { 'RowIntSet': { 'fields': { 'i': { 'values': { 'Row': '0', 'Int': '1' } } } } }, 'powerOn': null, 'startUp': null")]
    [InlineData("Ht16K33", "'commands': { 'RowIntSet': { 'code': '1010-Xaai' } }, 'powerOn': null, 'startUp': null")]
    [InlineData("Ht1622", "'powerOn': ['Tone4K', 'ToneOff'], 'startUp': ['Tone2K', 'ToneOff']")]
    public void ARoleThatAShippedChipHasGainedRefusesNoTwin(string chip, string keys) => Run(Twin("Twin", chip, keys.Replace('\'', '"'))).AssertClean();
}
