using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Layout;

/// <summary>Mistakes in where tiles and blocks are. Each case gives the attributes of a class called Sign.</summary>
public sealed class PlacementErrorTests
{
    private const string Sign = " partial class Sign;";

    [Theory]
    [InlineData("[Panel(64, 8), Tile<Sure3208>(0, 0), «Tile<Sure3208>(31, 0)»]", "overlaps the Sure3208 tile at (0, 0), from pixel (31, 0)")]
    [InlineData("[Panel(32, 40), Tile<Ht1632C>(0, 0), «Tile<Ht1632C>(0, 7, Rotation = Rotation.Cw90)»]", "pixel (0, 7)")]
    [InlineData("[Panel(64, 16), Tile<Sure3208>(0, 0, Across = 2), «Tile<Sure3208>(32, 7)»]", "the wall of Sure3208")]
    [InlineData("[Panel(8, 8), Uses<Ht16K33>, Block(0, 0, Rows = \"0-7\", Color = Ink.Red), «Block(0, 0, Rows = \"8-15\", Color = Ink.Red)»]", "Move one")]
    [InlineData("[Panel(8, 8), Uses<Ht16K33>, Block(0, 0, Rows = \"0-7\", Color = Ink.Green), «Block(0, 0, Rows = \"8-15\", Color = Ink.Green)»]", "Move one")]
    [InlineData("[Panel(8, 8), Uses<Ht16K33>, Block(0, 0, Rows = \"0-7\"), «Block(0, 0, Rows = \"8-15\", Color = Ink.Green)»]", "Move one")]
    [InlineData("[Panel(8, 8), Uses<Ht16K33>, Block(0, 0, Rows = \"0-7\", Color = Ink.Red), «Block(0, 0, Rows = \"8-15\")»]", "Move one")]
    public void NothingOverlaps(string attributes, string message) => AssertError("CHIP101", attributes + Sign, message);

    [Theory]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(1, 0)»]", "make the panel [Panel(33, 8)]")]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(0, 1)»]", "make the panel [Panel(32, 9)]")]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(-1, 0)»]", "Positions start at (0, 0)")]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(0, -1)»]", "Positions start at (0, 0)")]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(0, 0, Rotation = Rotation.Cw90)»]", "is 8 × 32")]
    [InlineData("[Panel(64, 8), «Tile<Sure3208>(0, 0, Across = 2, GapX = 1)»]", "[Panel(65, 8)]")]
    [InlineData("[Panel(32, 16), «Tile<Sure3208>(0, 0, Down = 2, GapY = 1)»]", "[Panel(32, 17)]")]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(int.MaxValue, int.MaxValue)»]", "reaches outside")]
    [InlineData("[Panel, «Tile<Sure3208>(0, 0)»]", "but the panel has no size. For a matrix, make the panel [Panel(32, 8)]")]
    [InlineData("[Panel, «Tile<Ht1621>», Led(\"Alarm\", 0, 0)]", "write [Uses<Ht1621>] instead")]
    [InlineData("[Panel(8, 4), Uses<Ht1632C>, «Block(0, 0, Rows = \"0-7\", Coms = \"0-3\", Rotation = Rotation.Cw270)»]", "is 4 × 8")]
    [InlineData("[Panel(24, 16), «Tile<Ht1632C>(0, 0)»]", "give Coms = 16 for 24 × 16")]
    public void NothingReachesOutsideThePanel(string attributes, string message) => AssertError("CHIP103", attributes + Sign, message);

    [Theory]
    [InlineData("[Panel(32, 8), Tile<Ht1632C>(0, 0, «Rotation = (Rotation)90»)]", "Rotation.Cw90")]
    [InlineData("[Panel(32, 8), Tile<Ht1632C>(0, 0, «Drive = (ComDrive)2»)]", "ComDrive.PMos")]
    [InlineData("[Panel(32, 8), Tile<Ht1632C>(0, 0, «Order = (TileOrder)4»)]", "TileOrder.Snake")]
    [InlineData("[Panel(32, 8, «Clocking = (Clocking)3»), Tile<Ht1632C>(0, 0)]", "Clocking.Cascade")]
    [InlineData("[Panel(32, 8), Uses<Ht1632C>, Block(0, 0, «Color = (Ink)9»)]", "Ink has no value 9")]
    [InlineData("[Panel(32, 8), Uses<Ht1632C>, Block(0, 0, «Color = Ink.Yellow»)]", "lay a red block and a green one")]
    public void AnEnumValueExists(string attributes, string message) => AssertError("CHIP107", attributes + Sign, message);

    [Theory]
    [InlineData("[«Panel(32, 8)»]", "has no tiles")]
    [InlineData("[«Panel», Led(\"Alarm\", 0, 0)]", "has wiring, but no chip. Add [Uses<T>]")]
    [InlineData("[«Panel(32, 8)», Tile<SixDigitLcd>]", "no segments in its 32 × 8 matrix")]
    [InlineData("[Panel, «Uses<Ht1632C>»]", "Nothing is wired to this Ht1632C")]
    [InlineData("[Panel, «Uses<Ht1632C>», Uses<Ht1621>, Led(\"A\", 0, 0), Led(\"B\", 1, 0)]", "Chip = 0")]
    public void SomethingIsPlaced(string attributes, string message) => AssertError("CHIP108", attributes + Sign, message);

    [Fact]
    public void APanelCannotContainItself() => AssertError("CHIP109", "[Panel(8, 8), Tile<«Sign»>(0, 0)]" + Sign, "Sign contains itself.");

    [Fact]
    public void EachPanelOfALoopIsToldAndNoOther()
    {
        GeneratorRun run = Build("""
            [Panel(8, 8), Tile<Egg>(0, 0)] partial class Hen;
            [Panel(8, 8), Tile<Hen>(0, 0)] partial class Egg;
            [Panel(8, 8), Tile<Hen>(0, 0)] partial class Farm;
            """);

        Assert.Equal(["CHIP109 Egg", "CHIP109 Hen"], run.Diagnostics.Select(error => $"{error.Id} {run.TextAt(error)}"));
        Assert.Empty(run.GeneratedClasses());
    }

    [Theory]
    [InlineData("[Panel(«4097», 8), Tile<Sure3208>(0, 0)]", "from 1 to 4096")]
    [InlineData("[Panel(32, «int.MaxValue»), Tile<Sure3208>(0, 0)]", "from 1 to 4096")]
    [InlineData("[Panel(«height: -8», width: 32), Tile<Sure3208>(0, 0)]", "Height is")]
    [InlineData("[Panel(«0», 8), Tile<Sure3208>(0, 0)]", "[Panel], without a size")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Across = 0»)]", "from 1 to 1024")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Down = int.MaxValue»)]", "from 1 to 1024")]
    [InlineData("[Panel(64, 8), Tile<Sure3208>(0, 0, Across = 2, «GapX = -1»)]", "from 0 to 4096")]
    [InlineData("[Panel(32, 16), Tile<Sure3208>(0, 0, Down = 2, «GapY = 4097»)]", "from 0 to 4096")]
    [InlineData("[Panel(4096, 4096), «Tile<Sure3216>(0, 0, Across = 1024, Down = 1024)»]", "4194304 chips")]
    [InlineData("[Panel(4096, 72), Tile<Sure3208>(0, 0, Across = 128, Down = 8), «Tile<Sure3208>(0, 64)»]", "1025 chips")]
    [InlineData("[Panel, Uses<Ht1621>, Digit(\"D\", «-1», \"a=0/0\")]", "Position is")]
    [InlineData("[Panel, Uses<Ht1632C>, Digits(\"D\", Rows = \"0\", Coms = \"a b c d e f g\", «FirstDigit = int.MaxValue»)]", "FirstDigit is")]
    public void SizesAreWithinTheLimits(string attributes, string message) => AssertError("CHIP116", attributes + Sign, message);

    [Theory]
    [InlineData("[Panel(32, 8), Tile<«string»>(0, 0)]", "neither a chip nor a panel")]
    [InlineData("[Panel(32, 8), Tile<«Sure3208[]»>(0, 0)]", "neither a chip nor a panel")]
    [InlineData("[Panel(32, 8), Tile<«Sure3209»>(0, 0)]", "No chip or panel called Sure3209")]
    [InlineData("[Panel(32, 8), ChipSdk.TileAttribute<«Frame»>(0, 0)]", "neither a chip nor a panel")]
    [InlineData("[Panel(32, 8), Uses<«Sure3208»>, Block(0, 0)]", "Place it with [Tile<Sure3208>(x, y)]")]
    public void ATileIsAChipOrAPanel(string attributes, string message) => AssertError("CHIP117", attributes + Sign, message);

    [Theory]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Coms = 8»)]", "sets up its own chips")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Drive = ComDrive.NMos»)]", "sets up its own chips")]
    [InlineData("[Panel, Tile<SixDigitLcd>(«Setup = \"WdtEn\"»)]", "sets up its own chips")]
    [InlineData("[Panel, Tile<SixDigitLcd>(«1», 0)]", "has no matrix")]
    [InlineData("[Panel, Tile<SixDigitLcd>(0, «1»)]", "has no matrix")]
    [InlineData("[Panel, Tile<SixDigitLcd>(«Rotation = Rotation.Cw270»)]", "has no matrix")]
    [InlineData("[Panel, Tile<SixDigitLcd>(«Mirror = true»)]", "has no matrix")]
    [InlineData("[Panel, Tile<SixDigitLcd>(Across = 2, Name = \"Lcd\", «GapX = 1»)]", "has no matrix")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «GapX = 1»)]", "Across is 1")]
    [InlineData("[Panel(64, 8), Tile<Sure3208>(0, 0, Across = 2, «GapY = 1»)]", "Down is 1")]
    [InlineData("[Panel(64, 8), Tile<Sure3208>(0, 0, Across = 2, «Order = TileOrder.Snake»)]", "Down is 1")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Reverse = true»)]", "only one tile")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Name = \"Left\"»)]", "no digits, bars or named LEDs")]
    public void NoArgumentIsIgnored(string attributes, string message) => AssertError("CHIP118", attributes + Sign, message);

    [Theory]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «FirstChip = 1»)]", "places 0 to 0")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «FirstChip = -1»)]", "places 0 to 0")]
    [InlineData("[Panel(32, 16), Tile<Sure3216>(0, 0, «FirstChip = int.MaxValue»)]", "places 0 to 3")]
    [InlineData("[Panel(64, 8), Tile<Sure3208>(0, 0, FirstChip = 1), Tile<Sure3208>(32, 0, «FirstChip = 1»)]", "another tile has place 1")]
    [InlineData("[Panel(96, 8), «Tile<Sure3208>(0, 0, Across = 2)», Tile<Sure3208>(64, 0, FirstChip = 1)]", "needs places 0 to 1")]
    [InlineData("[Panel, Uses<Ht1632C>, Led(\"A\", 0, 0, «Chip = 1»)]", "no chip 1")]
    [InlineData("[Panel, Uses<Ht1632C>, Led(\"A\", 0, 0, «Chip = -1»)]", "Its chips are 0 to 0")]
    [InlineData("[Panel(48, 8), Tile<FireBeetle24x8>(0, 0, Across = 2), «Led(\"A\", 0, 8)»]", "which of the 2 chips")]
    public void EachPlaceOnTheBusHasOneChip(string attributes, string message) => AssertError("CHIP120", attributes + Sign, message);

    [Theory]
    [InlineData("[«Panel(Missing, 8)», Tile<Sure3208>(0, 0)]")]
    [InlineData("[Panel(32, 8), Tile<Sure3208>(0, 0, «Mirror = 1»)]")]
    [InlineData("[Panel(32, 8), «Tile<Sure3208>(0)»]")]
    public void AnArgumentThatDoesNotCompileStopsThePanel(string attributes) => AssertError("CHIP125", attributes + Sign, "cannot be read");

    [Fact]
    public void AConstantFromGeneratedCodeDoesNotStopThePanelInSilence()
    {
        const string Source = """
            [Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Other;
            [«Panel(Other.FrameBytes, 8)», Tile<Other>(0, 0)] partial class Sign;
            """;

        GeneratorRun run = Build(Source);

        AssertError(run, "CHIP125", Source, "write its value out");
        Assert.Empty(run.CompileDiagnostics);
    }

    [Fact]
    public void EveryMistakeOfAStageIsReportedOnce()
    {
        GeneratorRun run = Build("""
            [Panel(64, 16), Tile<Sure3208>(0, 0, Across = 2), Tile<Sure3208>(0, 4, Across = 2), Tile<Sure3208>(40, 8)]
            partial class Sign;
            """);

        Assert.Equal(["CHIP101", "CHIP103"], run.Diagnostics.Select(error => error.Id));
    }

    [Fact]
    public void OneBadPanelStopsOnlyThoseThatHoldIt()
    {
        GeneratorRun run = Build("""
            [Panel(32, 8), Tile<Sure3208>(0, 0)] partial class Before;
            [Panel(8, 8), Tile<Sure3208>(0, 0)] partial class Bad;
            [Panel(8, 8), Tile<Bad>(0, 0)] partial class Holder;
            [Panel(32, 8), Tile<Before>(0, 0)] partial class After;
            """);

        Assert.Equal("CHIP103", Assert.Single(run.Diagnostics).Id);
        Assert.Equal(["After", "Before"], run.GeneratedClasses());
        Assert.Empty(run.CompileDiagnostics);
    }
}
