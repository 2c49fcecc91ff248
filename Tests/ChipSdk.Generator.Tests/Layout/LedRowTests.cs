using ChipSdk.Simulation;

namespace ChipSdk.Generator.Tests.Layout;

/// <summary>A block that lists its LEDs one by one.</summary>
public class LedRowTests
{
    [Theory]
    [InlineData("Leds = \"1/0\", Rows = \"1\"", "either Leds")]
    [InlineData("Leds = \"\"", "either Leds")]
    [InlineData("Leds = \"1\"", "\"1\" is not a pixel")]
    [InlineData("Leds = \"0-3/0\"", "\"0-3/0\" is not a pixel")]
    [InlineData("Leds = \"0-1/0\", Channel = LedChannel.Red", "in a block with no Channel")]
    [InlineData("Leds = \"16/0\"", "has no ROW 16")]
    [InlineData("Leds = \"1/8\"", "has no COM 8")]
    [InlineData("Leds = \"1/0 1/0\"", "used twice")]
    [InlineData("Leds = \"1/0 2/0 3/0\"", "is 3 × 1")]
    public void AMistakeGivesOneError(string arguments, string message) =>
        Assert.Contains(message, Assert.Single(Run("2, 1", arguments).Diagnostics).GetMessage(null));

    [Theory]
    [InlineData("Leds = \"3-5/0\"", new[] { LedChannel.Red, LedChannel.Green, LedChannel.Blue })]
    [InlineData("Leds = \"3/0\", Channel = LedChannel.Blue", new[] { LedChannel.Blue })]
    public void APixelMayHaveAsManyRowsAsItsBlockHasColors(string arguments, LedChannel[] channels)
    {
        GeneratorRun run = GeneratorRun.OfSources(
            $"using ChipSdk; [Panel(1, 1), Uses<ChipSdk.Chips.Ht16D33A>, Block(0, 0, {arguments})] public partial class Board;");

        var board = (PanelDescription)run.AssertClean().Load().GetType("Board")!.GetProperty("Description")!.GetValue(null)!;

        Assert.Equal(channels, board.Blocks.OrderBy(block => block.First.Bit).Select(block => block.Channel));
    }

    [Fact]
    public void ARowMayHaveGapsAndTwoColorsAndBeTurned()
    {
        GeneratorRun run = Run("1, 3", "Leds = \"9-8/2 _ 3-4/5\", Rotation = Rotation.Cw90").AssertClean();
        var board = (PanelDescription)run.Load().GetType("Board")!.GetProperty("Description")!.GetValue(null)!;
        using Simulator<IPanel> sim = Simulator.Start(board);

        sim.Panel.Frame[0, 0] = Ink.Red;
        sim.Panel.Frame[0, 2] = Ink.Green;
        sim.Panel.Flush();

        // On an HT16K33, address = 2 × COM + ROW / 8 and bit = ROW % 8.
        Assert.Equal("0000000000020000000010" + "0000000000", Convert.ToHexString(sim.Chips[0].GetRam()));
    }

    private static GeneratorRun Run(string size, string arguments) => GeneratorRun.OfSources(
        $"using ChipSdk; [Panel({size}), Uses<ChipSdk.Chips.Ht16K33>, Block(0, 0, {arguments})] public partial class Board;");
}
