using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace ChipSdk.Generator.Tests;

/// <summary>The project has three files (Lamp, Pad, and a twin of Lamp) and a class.</summary>
public class ChipCachingTests
{
    private const string ChipClass = """
        [ChipSdk.Chip(Extends = "Ht1632C", Notes = ["A note."])]
        [ChipSdk.Command("Beep", "1111-0000-X")]
        partial class Beeper;
        """;

    private readonly GeneratorRun _first = GeneratorRun.Of(
        [ChipClass, "class Other;"],
        Definitions.Files(Definitions.Serial, Definitions.I2c, Definitions.Twin("Twin", "Lamp")));

    [Fact]
    public void AnUnrelatedEditParsesChecksAndEmitsNothing()
    {
        GeneratorRun run = _first.EditSource(1, "class Other { int _count; }");

        Assert.Equal([Cached, Cached, Cached], run.Steps("ParseChipFile"));
        Assert.Contains(Assert.Single(run.Steps("ReadChipClass")), new[] { Cached, Unchanged });
        Assert.Equal([Cached, Cached, Cached, Cached], run.Steps("LinkChips"));
        Assert.Equal([Cached, Cached, Cached, Cached], run.Steps("CheckChip"));
        Assert.Equal(0, FilesEmitted(run));
    }

    [Fact]
    public void EditingAFileLeavesTheOthersCached()
    {
        GeneratorRun run = _first.EditDefinition("Chip1.chip.json", Definitions.I2c.With("0x71", "0x73"));

        Assert.Equal([Cached, Modified, Cached], run.Steps("ParseChipFile"));
        Assert.Equal([Cached, Modified, Cached, Cached], run.Steps("CheckChip"));
        Assert.Equal(1, FilesEmitted(run));
    }

    [Fact]
    public void EditingAClassLeavesTheFilesCached()
    {
        GeneratorRun run = _first.EditSource(0, ChipClass.With("1111", "1110"));

        Assert.Equal([Cached, Cached, Cached], run.Steps("ParseChipFile"));
        Assert.Equal([Cached, Cached, Cached, Modified], run.Steps("CheckChip"));
        Assert.Equal(1, FilesEmitted(run));
    }

    [Fact]
    public void EditingABaseRebuildsItsTwin()
    {
        GeneratorRun run = _first.EditDefinition("Chip0.chip.json", Definitions.Serial.With("1us", "2us"));

        Assert.Equal([Modified, Cached, Modified, Cached], run.Steps("CheckChip"));
        Assert.Contains("WritePulse = 2000,", run.TextOf("Twin"));
    }

    [Fact]
    public void ADefinitionThatOnlyMovedIsNotCheckedAgain()
    {
        GeneratorRun run = _first.EditDefinition("Chip0.chip.json", "// A comment.\n" + Definitions.Serial);
        Assert.Equal([Cached, Cached, Cached, Cached], run.Steps("CheckChip"));
        Assert.Equal([Cached, Cached, Cached, Cached], run.EditSource(0, "// A comment.\n" + ChipClass).Steps("CheckChip"));
    }

    [Fact]
    public void AnErrorMovesWithItsTextAndGoesWhenItIsFixed()
    {
        var moved = new Marked("\n\n" + Definitions.Serial.With("16", "«17»"));
        GeneratorRun run = _first.EditDefinition("Chip2.chip.json", Definitions.Twin("Twin", "Pad")).EditDefinition("Chip0.chip.json", moved.Text.Trim());

        run = run.EditDefinition("Chip0.chip.json", moved.Text);

        moved.AssertError(run, "Chip0.chip.json", "CHIP010", "count from 1 to 16");
        run.EditDefinition("Chip0.chip.json", Definitions.Serial).AssertClean();
    }

    private static int FilesEmitted(GeneratorRun run)
    {
        IEnumerable<IncrementalGeneratorRunStep> steps = run.Result.TrackedOutputSteps[WellKnownGeneratorOutputs.SourceOutput];
        return steps.SelectMany(step => step.Outputs).Count(output => output.Reason != Cached);
    }
}
