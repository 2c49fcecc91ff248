namespace ChipSdk.Generator.Tests.Emitting.Chips;

/// <summary>One mistake in a definition is one error, however much code uses the chip.</summary>
public class ChipStandInTests
{
    private const string Program = """
        using ChipSdk;
        namespace Demo;

        static class Program
        {
            static bool Use(SerialBus bus)
            {
                var tube = new Tube(bus, chip: 1);
                tube.Send(Tube.Command.Restart, Tube.Command.Scan(Tube.Grids.Four), Tube.Command.On(width: 2), Tube.Command.Raw(7));
                tube.Write(0, [1, 2]);
                tube.Read(0, new byte[Tube.Description.Words]);
                tube.WriteFade(0, [new(time: 2), new Tube.FadeWord(1)]);
                return tube.ReadKeys().Any && default(Tube.FadeWord).Time > 1;
            }
        }
        """;

    [Theory]
    [InlineData("'commandBytes': 1", "'commandBytes': 9", "CHIP007")]
    [InlineData("'kind': 'spi'", "'knd': 'spi'", "CHIP006")]
    [InlineData("'0000-0000'", "'0001-0001'", "CHIP009")]
    [InlineData("'format': 1,", "'format': 1", "CHIP001")]
    [InlineData("'role': 'reset' },", "'role': reset }", "CHIP001")]
    [InlineData("'Tube',", "'Tube', 'extends': 'Nothing',", "CHIP014")]
    [InlineData("'Restart':", "'Raw': { 'code': '0000-0001' }, 'Restart':", "CHIP013")]
    [InlineData("'Restart':", "'2Hz': { 'code': '0000-0001' }, 'Restart':", "CHIP012")]
    public void CodeThatUsesARefusedFileAddsNoError(string good, string bad, string id) =>
        AssertOneError(id, GeneratorRun.Of([Program], Definitions.Files(Definitions.Spi.With(good.Replace('\'', '"'), bad.Replace('\'', '"')))));

    [Theory]
    [InlineData("Extends = \"Base\", StartUp = [\"Nothing\"]", "CHIP016")]
    [InlineData("Extends = \"Base\", Remove = [\"nothing\"]", "CHIP006")]
    public void ARefusedClassHasWhatItInherits(string arguments, string id)
    {
        string tube = $"namespace Demo; [ChipSdk.Chip({arguments})] partial class Tube;";
        AssertOneError(id, GeneratorRun.Of([Program, tube], Definitions.Files(Definitions.Spi.With("\"Tube\"", "\"Base\""))));
    }

    [Fact]
    public void AClassThatCannotBeAddedToGetsNoStandIn() =>
        AssertOneError("CHIP019", GeneratorRun.OfSources("[ChipSdk.Chip(Extends = \"Ht1621\")] class Tube;"));

    [Fact]
    public void TheProgramIsRightForTheRealChip() => GeneratorRun.Of([Program], Definitions.Files(Definitions.Spi)).AssertClean();

    private static void AssertOneError(string id, GeneratorRun run)
    {
        Assert.Equal(id, Assert.Single(run.Diagnostics).Id);
        Assert.Equal("", string.Join("\n", run.CompileDiagnostics));
    }
}
