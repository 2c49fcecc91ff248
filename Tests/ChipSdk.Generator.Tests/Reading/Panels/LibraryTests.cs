using ChipSdk.Simulation;
using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Reading.Panels;

/// <summary>Chips and boards that are tiled from other assemblies.</summary>
public sealed class LibraryTests
{
    private const string Board = """
        [Panel(7, 4), Uses<Demo.Tiny>, Block(0, 0, Rows = "6-0"), Led("Alarm", 7, 0)]
        public partial class Board;
        """;

    private static readonly GeneratorRun s_chips = Build("", MadeUpChip.Json());
    private static readonly MetadataReference s_chipLibrary = s_chips.ToReference();
    private static readonly GeneratorRun s_boards = Build(Board, [s_chipLibrary]);
    private static readonly MetadataReference s_boardLibrary = s_boards.ToReference();

    [Fact]
    public void ABoardFromALibraryBringsAChipFromAnother()
    {
        GeneratorRun app = Build("[Panel(15, 4), Tile<Demo.Tiny>(0, 0), Tile<Board>(8, 0)] partial class Sign;", [s_chipLibrary, s_boardLibrary]);
        using Simulator<IPanel> sim = Simulator.Start(app.AssertClean().Load(s_chips, s_boards).DescriptionOf("Sign"));

        sim.Panel.Frame[1, 0] = Ink.On;
        sim.Panel.Frame[8, 3] = Ink.On;
        sim.Panel.GetType().GetProperty("Alarm")!.SetValue(sim.Panel, true);
        sim.Panel.Flush();

        Assert.Equal([0, 0b0001, 0, 0, 0, 0, 0, 0], sim.Chips[0].GetRam());
        Assert.Equal([0, 0, 0, 0, 0, 0, 0b1000, 0b0001], sim.Chips[1].GetRam());
    }

    [Fact]
    public void ALibraryGivesWhatItsSourceWould()
    {
        const string Sign = "[Panel(4, 14), Tile<Board>(0, 0, Down = 2, Rotation = Rotation.Cw90, Name = \"Side\")] partial class Sign;";

        GeneratorRun together = Build(Board + Sign, MadeUpChip.Json());
        GeneratorRun apart = Build(Sign, [s_chipLibrary, s_boardLibrary]);

        Assert.Equal(together.TextOf("Sign"), apart.TextOf("Sign"));
    }

    [Fact]
    public void AMissingReferenceIsNamed()
    {
        const string Source = "[Panel(7, 4), Tile<«Board»>(0, 0)] partial class Sign;";

        AssertError(Build(Source, [s_boardLibrary]), "CHIP117", Source, $"Tiny is in {s_chips.Output.AssemblyName}, which this project does not reference");
    }

    [Fact]
    public void AChipWithANamesakeIsReachedThroughItsBoard()
    {
        GeneratorRun others = Build(
            "[Panel(16, 4), Tile<Demo.Tiny>(0, 0)] public partial class Wide;", MadeUpChip.Json(modes: """{ "rows": 16, "coms": 4 }"""));
        GeneratorRun app = Build(
            "[Panel(48, 8), Tile<Board>(0, 0), Tile<Wide>(0, 4, Across = 3)] partial class Sign;", [s_chipLibrary, s_boardLibrary, others.ToReference()]);

        PanelDescription sign = app.AssertClean().Load(s_chips, s_boards, others).DescriptionOf("Sign");

        Assert.Equal([8, 16, 16, 16], sign.Chips.Select(chip => chip.Mode.Rows));
        Assert.Equal([7, 16, 16, 16], sign.Blocks.Select(block => block.Width));
        Assert.Equal(2, sign.Chips.Distinct().Count());
    }

    [Fact]
    public void APublicBoardCanHoldInternalOnes()
    {
        GeneratorRun library = Build("""
            [Panel(32, 8), Tile<Sure3208>(0, 0, Mirror = true)] partial class Half;
            [Panel(64, 8), Tile<Half>(0, 0, Across = 2)] public partial class Whole;
            """);
        const string TooDeep = "[Panel(32, 8), Tile<«Half»>(0, 0)] partial class Sign;";

        Build("[Panel(64, 8), Tile<Whole>(0, 0)] partial class Sign;", [library.ToReference()]).AssertClean();
        AssertError(Build(TooDeep, [library.ToReference()]), "CHIP117", TooDeep, "Half is not accessible");
    }

    [Fact]
    public void APublicBoardCanHoldAnInternalChip()
    {
        GeneratorRun library = Build("""
            [SerialChip(addressBits: 6, CommandId = "100", WriteId = "101", CommandBits = 9, WritePulse = "100ns"), RamMode(rows: 8, coms: 4)]
            [Command("On", "0000-0011-X", Role = Role.DisplayOn)]
            partial class Secret;

            [Panel(8, 4), Tile<Secret>(0, 0)] public partial class Plate;
            """);
        GeneratorRun app = Build(
            """
            [Panel(16, 4), Tile<Plate>(0, 0, Across = 2)] partial class Pair;
            [Panel(32, 12), Tile<Sure3208>(0, 0), Tile<Pair>(0, 8)] partial class Sign;
            """,
            [library.ToReference()]);

        PanelDescription sign = app.AssertClean().Load(library).DescriptionOf("Sign");

        Assert.Equal(["Ht1632C", "Secret", "Secret"], sign.Chips.Select(chip => chip.Chip.Name));
    }

    [Fact]
    public void ABadPanelFromALibraryIsReportedAtItsTile()
    {
        const string Source = "[Panel(8, 8), Tile<«Cramped»>(0, 0)] partial class Sign;";
        Compilation library = Build("[Panel(8, 8), Tile<Sure3208>(0, 0)] public partial class Cramped;").Output;

        AssertError(Build(Source, [library.ToMetadataReference()]), "CHIP117", Source, "Cramped cannot be laid out. The Sure3208 tile");
    }

    [Fact]
    public void AChipBehindAnExternAliasIsAnError()
    {
        const string Source = "namespace Shop { extern alias Parts; [Panel(8, 4), Tile<«Parts::Demo.Tiny»>(0, 0)] partial class Sign; }";

        AssertError(Build(Source, [s_chipLibrary.WithAliases(["Parts"])]), "CHIP117", Source, "without an extern alias");
    }

    [Fact]
    public void AChipFromALaterVersionIsAnError()
    {
        const string Source = "[Panel(8, 4), Tile<«Future»>(0, 0)] partial class Sign;";
        GeneratorRun library = Build("""[ChipSdk.CompilerServices.CompiledChip("{ \"format\": 2 }")] public class Future;""");

        AssertError(Build(Source, [library.ToReference()]), "CHIP117", Source, "Update the ChipSdk package");
    }
}
