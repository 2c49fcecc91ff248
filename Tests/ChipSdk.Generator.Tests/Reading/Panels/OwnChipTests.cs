using ChipSdk.Simulation;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Reading.Panels;

/// <summary>Chips whose definitions are in the panel's own project, where the generator cannot see their classes.</summary>
public sealed class OwnChipTests
{
    [Fact]
    public void AChipIsTiledInTheProjectThatDefinesIt()
    {
        GeneratorRun run = Build("namespace Demo; [Panel(16, 4), Tile<Tiny>(0, 0, Across = 2)] partial class Sign;", MadeUpChip.Json());
        using Simulator<IPanel> sim = Simulator.Start(run.AssertClean().Load().DescriptionOf("Demo.Sign"));

        sim.Panel.Frame[13, 2] = Ink.On;
        sim.Panel.Flush();

        Assert.Equal([0, 0, 0, 0, 0, 0b0100, 0, 0], sim.Chips[1].GetRam());
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void UnderAShippedChipsNameItFollowsTheRulesOfCSharp()
    {
        const string Source = """
            using Mine = Demo.Ht1632C;

            [Panel(32, 8), Tile<Ht1632C>(0, 0)] partial class Outside;
            [Panel(32, 8), Tile<Mine>(0, 0)] partial class Aliased;

            namespace Demo.Shop
            {
                [Panel(32, 16), Tile<Ht1632C>(0, 0), Tile<Sure3208>(0, 8)] partial class Inside;
            }
            """;

        var project = Build(Source, MadeUpChip.Json("Ht1632C")).AssertClean().Load();
        int[] RowsOf(string panel) => [.. project.DescriptionOf(panel).Chips.Select(chip => chip.Mode.Rows)];

        Assert.Equal([32], RowsOf("Outside"));
        Assert.Equal([8], RowsOf("Aliased"));
        Assert.Equal([8, 32], RowsOf("Demo.Shop.Inside"));
        Assert.Equal([8, 32], project.DescriptionOf("Demo.Shop.Inside").Blocks.Select(block => block.Width));
    }

    [Fact]
    public void AnAmbiguousNameIsAnError() => AssertError(
        "CHIP117",
        "using Demo; using Shop; [Panel(8, 4), Tile<«Tiny»>(0, 0)] partial class Sign; namespace Shop { class Tiny; }",
        "Write the full name",
        MadeUpChip.Json());

    [Fact]
    public void AChipInAnotherNamespaceIsPointedOut() => AssertError(
        "CHIP117", "[Panel(8, 4), Tile<«Tiny»>(0, 0)] partial class Sign;", "Write Demo.Tiny, or add a using", MadeUpChip.Json());

    [Fact]
    public void AChipThatCanOnlyBeLitGivesAPanelWithNoSettings()
    {
        Type sign = Build("[Panel(8, 4), Tile<Demo.Tiny>(0, 0)] partial class Sign;", MadeUpChip.Json()).AssertClean().Load().GetType("Sign")!;

        IEnumerable<string> members = sign.GetMembers().Where(member => member.DeclaringType == sign).Select(member => member.Name);

        Assert.Equal(
            [".ctor", "Description", "Dispose", "Flush", "Frame", "FrameBytes", "Pack", "RamBytes", "Refresh", "RefreshInterval", "TimeProvider", "Unpack"],
            members.Where(name => !name.Contains('_', StringComparison.Ordinal)).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void FourLevelsOfBrightnessAreSpreadOverSixteen()
    {
        const string Dim = """, "Dim": { "code": "1010-00dd-X", "role": "brightness", "fields": { "d": { "name": "level", "from": 1, "to": 4 } } }""";
        GeneratorRun run = Build("[Panel(8, 4), Tile<Demo.Tiny>(0, 0)] partial class Sign;", MadeUpChip.Json(commands: MadeUpChip.DisplayOn + Dim));
        PanelDescription sign = run.Load().DescriptionOf("Sign");
        using Simulator<IPanel> sim = Simulator.Start(sign);

        foreach ((int brightness, int level) in new[] { (1, 1), (5, 2), (4, 1), (12, 3), (13, 4) })
        {
            ((IDimmablePanel)sim.Panel).Brightness = brightness;
            Assert.Equal($"Dim({level})", sim.Log[^1].Text);
        }
    }

    [Fact]
    public void ASettingThatSharesACommandWithTheDisplayRidesAlong()
    {
        const string Mode = """
            "Mode": { "code": "1100-00bd-X", "fields": { "b": { "name": "boost" }, "d": { "name": "lit", "role": "displayOn" } } }
            """;
        GeneratorRun run = Build("[Panel(8, 4), Tile<Demo.Tiny>(0, 0, Setup = \"Mode(boost: true)\")] partial class Sign;", MadeUpChip.Json(commands: Mode));

        using Simulator<IPanel> sim = Simulator.Start(run.Load().DescriptionOf("Sign"));

        Assert.Equal("Mode(true, true)", sim.Log[^1].Text);
        Assert.DoesNotContain(sim.Log, entry => entry.Text.StartsWith("Mode(false", StringComparison.Ordinal));
    }
}
