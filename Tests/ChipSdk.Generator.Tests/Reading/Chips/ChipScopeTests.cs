using System.Reflection;
using ChipSdk.Simulation;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>A user's chip can be tiled wherever C# can see it.</summary>
public class ChipScopeTests
{
    [Theory]
    [InlineData("using ChipSdk.Chips; namespace Demo;", "Ht1632C", 4)]
    [InlineData("using Demo;", "Ht1632C", 4)]
    [InlineData("using ChipSdk.Chips;", "Demo.Ht1632C", 4)]
    [InlineData("using ChipSdk.Chips;", "Ht1632C", 8)]
    [InlineData("namespace Demo; using ChipSdk.Chips;", "ChipSdk.Chips.Ht1632C", 8)]
    public void AChipUnderAShippedNameFollowsCSharpsScoping(string header, string chip, int coms)
    {
        string source = $"using ChipSdk; {header} [Panel(32, 8), Tile<{chip}>(0, 0)] public partial class Sign;";
        Assembly built = GeneratorRun.Of([source], Definitions.Files(Definitions.Serial.With("Lamp", "Ht1632C"))).AssertClean().Load();
        Assert.Equal(coms, RunPanel(built, "Sign").Coms);
    }

    [Fact]
    public void ChipsOfBothFormsAreTiledAndExtendedFromAnotherAssembly()
    {
        GeneratorRun library = GeneratorRun.Of([Definitions.FrozenAttributes], Definitions.Files(Definitions.Serial));
        const string Source = """
            using ChipSdk;

            [Panel(8, 4), Tile<Demo.Lamp>(0, 0)]
            public partial class FromFile;

            [Panel(12, 8), Tile<Frozen.FrozenI2c>(0, 0)]
            public partial class FromClass;

            [Panel(5, 8), Tile<App.Twin>(0, 0)]
            public partial class FromTwin;
            """;
        (string, string)[] twin = Definitions.Files(Definitions.Twin("Twin", "FrozenTwin"));

        Assembly built = GeneratorRun.Of([Source], twin, [library.ToReference()], "App").AssertClean().Load(library);

        Assert.Equal((8, 12, 5), (RunPanel(built, "FromFile").Rows, RunPanel(built, "FromClass").Rows, RunPanel(built, "FromTwin").Rows));
    }

    [Fact]
    public void ABoardOfOneLibraryCarriesAChipOfAnother()
    {
        GeneratorRun chips = Definitions.Run(Definitions.Serial);
        MetadataReference chipLibrary = chips.ToReference();
        GeneratorRun boards = GeneratorRun.Of(["using ChipSdk; [Panel(8, 4), Tile<Demo.Lamp>(0, 0)] public partial class Board;"], references: [chipLibrary]);
        const string Source = "using ChipSdk; [Panel(16, 4), Tile<Board>(0, 0, Across = 2)] public partial class Sign;";

        Assembly built = GeneratorRun.Of([Source], references: [chipLibrary, boards.ToReference()]).AssertClean().Load(chips, boards);

        Assert.Equal(4, RunPanel(built, "Sign").Coms);
    }

    [Fact]
    public void AChipFromAFileTakesMembersOfTheUsersOwn()
    {
        const string Part = "namespace Demo; public partial class Lamp { public void Blank() => Send(Command.Off); }";
        GeneratorRun.Of([Part], Definitions.Files(Definitions.Serial)).AssertClean();

        var file = new Marked(Definitions.Serial.With("\"Lamp\"", "«\"Lamp\"»"));
        file.AssertError(GeneratorRun.Of([Part.With("partial ", "")], Definitions.Files(file.Text)), "Chip0.chip.json", "CHIP013", "is taken by a type");
    }

    [Fact]
    public void AnotherChipsCommandDoesNotCompile()
    {
        const string Source = "using ChipSdk.Chips; class Test { void Run(Ht1632C chip) => chip.Send(Ht1635C.Command.SysEn); }";
        Assert.Equal("CS1503", Assert.Single(GeneratorRun.OfSources(Source).CompileDiagnostics).Id);
    }

    /// <summary>Lights a pixel on the panel's virtual chips, and returns the mode of the first.</summary>
    private static RamMode RunPanel(Assembly built, string name)
    {
        Type panel = built.GetExportedTypes().Single(type => type.Name == name);
        using Simulator<IPanel> sim = Simulator.Start((PanelDescription)panel.GetProperty("Description")!.GetValue(null)!);
        sim.Panel.Frame[4, 3] = Ink.On;
        sim.Panel.Flush();

        sim.Picture.AssertShows(sim.Panel.Frame.ToString());
        Assert.Empty(sim.Findings);
        return sim.Chips[0].Mode;
    }
}
