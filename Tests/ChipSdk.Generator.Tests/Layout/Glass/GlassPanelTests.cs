using ChipSdk.Simulation;
using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Tests.GlassProject;

namespace ChipSdk.Generator.Tests.Layout.Glass;

public sealed class GlassPanelTests
{
    [SharedFact]
    public void AMakersTableIsReadAsItIs()
    {
        string table = File.ReadAllText(Repository.SharedPath("cases/meter.glass.csv"));
        PanelDescription plain = Build(table).AssertClean().Load().DescriptionOf("Sign");
        PanelDescription split = Build(table, "Digits = 'Reading=1-4, Unit=5', Bars = 'Level=B1-B10'").AssertClean().Load().DescriptionOf("Sign");
        using Simulator<IPanel> sim = Simulator.Start(split);

        PanelDriver.Of(sim.Panel)!.GetDigits(0).Show(-1.234);
        PanelDriver.Of(sim.Panel)!.GetDigits(1).Show("V");
        sim.Panel.Flush();

        // Read off the table: MINUS 1BC P1; 2 as g e d, a b; 3 as g d, a b c, with 4C; 4 as f, b g; V as f, l, k, e.
        Assert.Equal([0xE, 0xE, 0x3, 0xA, 0xF, 0x1, 0x6, 0x0, 0xA, 0x4, 0x2, 0x0, 0, 0, 0, 0], sim.Chips[0].GetRam()[..16]);
        Assert.Equal([48, 49, 50, 51, 55, 54, 53, 52, 56, 57], split.Bars.Single().Bits.Select(bit => bit.Bit));
        Assert.Equal(("Digits", 5), (plain.Digits.Single().Name, plain.Digits.Single().Count));
        Assert.Equal("Batt Auto V Ma Ohm Hold B1 B2 B3 B4 B8 B7 B6 B5 B9 B10 DegreesC DegreesF T1 T2 T3", string.Join(" ", plain.Leds.Select(led => led.Name)));
    }

    [Fact]
    public void AGlassPanelIsTiledWithoutItsTable()
    {
        const string Outer = "[Panel, Tile<Sign>(Name = \"Left\")] partial class Outer;";
        GeneratorRun library = Build(Table, "Bars = 'Level=B2 B1', Segs = '15-10'");
        GeneratorRun together = GeneratorRun.Of([PanelProject.Usings + Source("Bars = 'Level=B2 B1', Segs = '15-10'") + Outer], [(FileName, Table)]);

        GeneratorRun apart = PanelProject.Build(Outer, [library.ToReference()]).AssertClean();

        Assert.Equal(together.TextOf("Outer"), apart.TextOf("Outer"));
        Assert.Contains("LeftLevel 10/1 10/0\nLeftKOhm 11/3 kΩ", Wiring(apart.Load(library).DescriptionOf("Outer")), StringComparison.Ordinal);
    }

    [Fact]
    public void OnlyAnEditOfTheTableReadsItAgain()
    {
        GeneratorRun edited = Build(Table).EditSource(1, "class Other;");
        Assert.Equal([IncrementalStepRunReason.Cached], edited.Steps("ReadGlass"));
        Assert.Equal([IncrementalStepRunReason.Cached], edited.Steps("LayOutPanel"));

        GeneratorRun changed = edited.EditDefinition(FileName, Table.Replace("LOW BAT", "HOLD"));
        Assert.Contains("bool Hold", changed.TextOf("Sign"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("test.GLASS.csv", "/p/glass/Test.glass.csv")]
    [InlineData("..\\\\glass\\\\Test.glass.csv", "C:\\p\\glass\\Test.glass.csv")]
    public void ATableIsFoundByTheEndOfItsPath(string name, string path) =>
        Assert.Empty(GeneratorRun.Of([PanelProject.Usings + Source().Replace(FileName, name)], [(path, Table), ("/p/MyTest.glass.csv", "")]).Diagnostics);

    [Fact]
    public void ACellsTextStaysText()
    {
        string[] texts = ["</summary>&x;", "\"); int y; //", "*/ \\ {0}", "class", "💡", "x\u202Ey"];
        string table = "PIN,1,2,3,4,5,6\nCOM1," + string.Join(",", texts.Select(text => $"\"{text.Replace("\"", "\"\"")}\""));

        PanelDescription panel = Build(table).AssertClean().Load().DescriptionOf("Sign");

        Assert.Equal([.. texts[..^1], "xy"], panel.Leds.Select(led => led.Text));
        Assert.Equal(["PerSummaryX", "IntYPerPer", "Per0", "Class", "Symbol1F4A1", "Xy"], panel.Leds.Select(led => led.Name));
    }
}
