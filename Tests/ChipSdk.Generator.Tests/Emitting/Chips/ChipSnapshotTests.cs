namespace ChipSdk.Generator.Tests.Emitting.Chips;

public class ChipSnapshotTests
{
    [Theory]
    [InlineData("Ht1632C")]
    [InlineData("Ht16K33")]
    public Task Shipped(string chip)
    {
        GeneratorRun run = GeneratorRun.Of(definitions: Definitions.Shipped.Where(file => file.Path == $"{chip}.chip.json")).AssertClean();
        return Verify(run.Driver).UseDirectory("Snapshots").UseFileName("Shipped" + chip);
    }

    [Fact]
    public Task WithMemoriesAndLevels()
    {
        GeneratorRun run = GeneratorRun.Of(definitions: Definitions.Frozen11.Where(file => file.Path == "FrozenGaps.chip.json")).AssertClean();
        return Verify(run.Driver).UseDirectory("Snapshots").UseFileName("Memories");
    }

    [Fact]
    public Task InAttributesInsideAnotherType()
    {
        GeneratorRun run = GeneratorRun.OfSources("""
            using ChipSdk;

            partial class Board
            {
                [I2cChip("0x3C", CommandBytes = [1, 2], WritePointer = "01aa-aaaa")]
                [Ram(WordBits = 4)]
                [RamMode(rows: 20, coms: 4)]
                [Command("Trim", "1000-0000 XXXt-tttX")]
                [Field("Trim", "t", "steps", From = -8)]
                [Register("Serial", "1100-0000", Bytes = 3)]
                partial class Glass;
            }
            """).AssertClean();
        return Verify(run.Driver).UseDirectory("Snapshots").UseFileName("Attributes");
    }
}
