using static ChipSdk.Generator.Tests.PanelProject;

namespace ChipSdk.Generator.Tests.Emitting.Panels;

public sealed class SnapshotTests
{
    [Fact]
    public Task Chain() => Snapshot("""
        namespace Shop;

        [Panel(64, 8, Clocking = Clocking.Cascade)]
        [Tile<Sure3208>(0, 0)]
        [Tile<Sure3208>(32, 0, Rotation = Rotation.Cw180)]
        public partial class Sign;
        """);

    [Fact]
    public Task Instruments() => Snapshot("""
        [Panel(12, 8)]
        [Uses<Ht1635D>]
        [Block(0, 0, Rows = "0-11", Coms = "0-7")]
        [Digits("Volts", Rows = "12-13", Coms = "a b c d e f g dp")]
        [Bar("Level", Rows = "20", Coms = "0-4")]
        [Led("Alarm", row: 43, com: 0)]
        partial class Meter;
        """);

    [Fact]
    public Task TwoColorsOffTheByteGrid() => Snapshot("""
        partial class Game
        {
            [Panel(16, 11)]
            [Tile<AdafruitBicolor8x8>(0, 0)]
            [Tile<AdafruitMini8x8>(8, 3)]
            partial class Screen;
        }
        """);

    [Fact]
    public Task FullColor() => Snapshot("""
        [Panel(4, 2)]
        [Uses<Ht16D35A>(Coms = 2, PixelBits = 6)]
        [Block(0, 0, Rows = "0 3 6 9", Channel = LedChannel.Red)]
        [Block(0, 0, Rows = "2 5 8 11", Channel = LedChannel.Green)]
        [Block(0, 0, Rows = "1 4 7 10", Channel = LedChannel.Blue)]
        partial class Lamp;
        """);

    private static SettingsTask Snapshot(string source) => Verify(Build(source).AssertClean().Driver).UseDirectory("Snapshots");
}
