using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Layout;

public sealed class LevelErrorTests
{
    private const string Grey = "[Panel(8, 8), Uses<Ht16D35A>(PixelBits = 6), Block(0, 0, Rows = \"0-7\", Channel = LedChannel.Blue), ";

    [Theory]
    [InlineData("CHIP105", "[Panel(28, 8), Tile<Ht16D35A>(0, 0, «PixelBits = 8»)]", "no mode with 8 bits a pixel. Use PixelBits = 1 or PixelBits = 6.")]
    [InlineData("CHIP105", "[Panel(28, 9), Tile<Ht16D35A>(0, 0, «Coms = 9», PixelBits = 6)]", "9 COMs and PixelBits = 6. Use Coms = 8 (28 × 8) or")]
    [InlineData("CHIP118", "[Panel(17, 7), Tile<UnicornHatMini>(0, 0, «PixelBits = 1»)]", "sets up its own chips")]
    [InlineData("CHIP122", "[Panel(28, 8), Tile<Ht16D35A>(0, 0, «Setup = \"PixelDepth(Gray)\"»)]", "would set the mode")]
    [InlineData("CHIP101", Grey + "«Block(7, 0, Rows = \"8\", Channel = LedChannel.Blue)»]", "overlaps the block at (0, 0), from pixel (7, 0)")]
    [InlineData("CHIP101", Grey + "«Block(0, 0, Rows = \"8\")»]", "overlaps the block at (0, 0)")]
    [InlineData("CHIP102", Grey + "«Block(0, 0, Rows = \"7\", Coms = \"3\", Color = Ink.Red)»]", "ROW 7, COM 3 of chip 0 is used by both")]
    [InlineData("CHIP107", Grey + "Block(0, 0, Rows = \"8\", «Channel = (LedChannel)4»)]", "LedChannel has no value 4")]
    [InlineData("CHIP118", Grey + "Block(0, 0, Rows = \"8\", Channel = LedChannel.Red, «Color = Ink.Green»)]", "Color would be ignored")]
    [InlineData("CHIP102", "[Panel(28, 8), Tile<Ht16D35A>(0, 0), «Led(\"Busy\", 5, 2)»]", "ROW 5, COM 2 of chip 0")]
    [InlineData("CHIP102", "[Panel(14, 4), Tile<Tm1621D>(0, 0, Coms = 4), «Led(\"Busy\", 10, 1)»]", " 10, COM 1 of chip 0")]
    public void AMistakeIsReportedAtItsToken(string id, string attributes, string message) => AssertError(id, attributes + " partial class Sign;", message);
}
