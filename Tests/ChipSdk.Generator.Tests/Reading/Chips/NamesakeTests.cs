using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Tests.Definitions;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>A user's chip has the name of a shipped one.</summary>
public class NamesakeTests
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
    public void AShippedChipsFullNameIsTaken()
    {
        Diagnostic error = Assert.Single(GeneratorRun.Of(definitions: Files(s_ownChip), rootNamespace: "ChipSdk.Chips").Diagnostics);

        Assert.Equal("CHIP013", error.Id);
    }

    [Fact]
    public void CodeThatImportsBothGetsTheCompilersError()
    {
        const string Source = "using ChipSdk.Chips; using Demo; class User { Ht16C21? Chip => null; }";

        Assert.Equal("CS0104", Assert.Single(GeneratorRun.Of([Source], Files(s_ownChip)).CompileDiagnostics).Id);
    }
}
