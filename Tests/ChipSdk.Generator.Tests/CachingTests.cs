using Microsoft.CodeAnalysis;
using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests;

/// <summary>What runs again after an edit. The LayOutPanel step does the checking too.</summary>
public sealed class CachingTests
{
    private const string Left = "[Panel(8, 4), Tile<Demo.Tiny>(0, 0)] partial class Left { }";
    private const string Source = Usings + Left + """

        [Panel(16, 4), Tile<Left>(0, 0, Across = 2)] partial class Holder;
        [Panel(8, 4), Uses<Demo.Other>, Block(0, 0, Rows = "0-6"), Led("Alarm", 7, 0)] partial class Right;
        [Panel(32, 16), Tile<Sure3216>(0, 0)] partial class Shipped;
        """;

    private static readonly string[] s_panels = ["Left", "Holder", "Right", "Shipped"];

    private readonly GeneratorRun _first = GeneratorRun.Of(
        [Source], [("Tiny.chip.json", MadeUpChip.Json("Tiny")), ("Other.chip.json", MadeUpChip.Json("Other"))]);

    [Fact]
    public void ANewFileRunsNothing() => AssertRuns([], _first.EditSource(1, "class Unrelated;"));

    [Fact]
    public void MovingThePanelsDownRunsNothing() => AssertRuns([], _first.EditSource(0, "// A comment.\n" + Source));

    [Fact]
    public void AddingAMethodToAPanelRunsNothing() => AssertRuns([], _first.EditSource(0, Source.Replace("{ }", "{ void Greet() { } }")));

    [Fact]
    public void EditingAPanelRunsItAlone() => AssertRuns(["Right"], _first.EditSource(0, Source.Replace("Alarm", "Power")));

    [Fact]
    public void EditingAnInnerPanelRunsItsHolderToo() =>
        AssertRuns(["Left", "Holder"], _first.EditSource(0, Source.Replace("Tiny>(0, 0)", "Tiny>(0, 0, Mirror = true)")));

    [Fact]
    public void EditingADefinitionRunsThePanelsThatUseIt() =>
        AssertRuns(["Right"], _first.EditDefinition("Other.chip.json", MadeUpChip.Json("Other").Replace("0000-0011", "0000-0111")));

    [Fact]
    public void ACommentInADefinitionRunsNothing() => AssertRuns([], _first.EditDefinition("Tiny.chip.json", "// A comment.\n" + MadeUpChip.Json("Tiny")));

    [Fact]
    public void AnEditParsesNoChipsStubAgain() =>
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], _first.EditSource(1, "class Unrelated;").Steps("ParseStub"));

    [Fact]
    public void ACachedErrorMovesWithItsPanel()
    {
        const string Bad = "[Panel(8, 8), «Tile<Sure3208>(0, 0)»] partial class Sign;";
        const string Moved = "class Unrelated;\n" + Bad;

        GeneratorRun run = Build(Bad).EditSource(0, Usings + Moved.Replace("«", "").Replace("»", ""));

        Assert.Equal([IncrementalStepRunReason.Cached], run.Steps("LayOutPanel"));
        AssertError(run, "CHIP103", Moved, "reaches outside");
    }

    private static void AssertRuns(string[] expected, GeneratorRun run)
    {
        Assert.Empty(run.Diagnostics);
        foreach (string step in new[] { "LayOutPanel", "EmitPanel" })
        {
            IncrementalStepRunReason[] reasons = run.Steps(step);
            Assert.Equal(s_panels.Length, reasons.Length);
            Assert.Equal(expected, s_panels.Where((_, index) => reasons[index] != IncrementalStepRunReason.Cached));
        }
    }
}
