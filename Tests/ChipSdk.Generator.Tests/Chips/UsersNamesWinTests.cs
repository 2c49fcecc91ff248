using System.Collections.Immutable;
using ChipSdk.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using static ChipSdk.Generator.Tests.Chips.Definitions;

namespace ChipSdk.Generator.Tests.Chips;

/// <summary>What a release adds takes nothing from a project that built before it.</summary>
public class UsersNamesWinTests
{
    private static readonly string s_ownChip = Serial.With("\"Lamp\"", "\"Ht16C21\"");

    [Fact]
    public void ExtendsMeansTheProjectsChipBeforeAShippedOne() =>
        Assert.IsType<SerialBusDescription>(Run(s_ownChip, Twin("Twin", "Ht16C21")).Describe("Demo.Twin").Bus);

    [Theory]
    [InlineData("Ht16C21", "SerialBusDescription")]
    [InlineData("ChipSdk.Chips.Ht16C21", "I2cBusDescription")]
    public void ExtendsMeansALibrarysChipUnlessTheShippedOneIsNamedInFull(string name, string bus)
    {
        MetadataReference library = GeneratorRun.Of(definitions: Files(s_ownChip), rootNamespace: "Library").ToReference();
        Assert.Contains(bus, GeneratorRun.Of(definitions: Files(Twin("Twin", name)), references: [library]).AssertClean().TextOf("Twin"));
    }

    [Fact]
    public async Task AChipMayHaveAShippedOnesFullNameWithoutAWarning()
    {
        GeneratorRun run = GeneratorRun.Of(["class Use { object _on = ChipSdk.Chips.Ht16C21.Command.On; }"], Files(s_ownChip), rootNamespace: "ChipSdk.Chips");
        ImmutableArray<Diagnostic> shown = await run.Output.WithAnalyzers([new ShadowedChipSuppressor()]).GetAllDiagnosticsAsync();

        Assert.Empty(run.Diagnostics);
        Assert.Contains(run.Output.GetDiagnostics(), warning => warning.Id == "CS0436");
        Assert.DoesNotContain(shown, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && !diagnostic.IsSuppressed);
    }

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
