using ChipSdk.Boards;
using ChipSdk.Chips;

namespace ChipSdk.Tests.EndToEnd.Layouts;

/// <summary>A panel for each layout option.</summary>
internal static partial class OptionPanels
{
    [Panel(32, 8), Tile<Ht1632C>(0, 0)]
    public partial class Upright;

    [Panel(33, 9), Tile<Ht1632C>(1, 1)]
    public partial class Moved;

    [Panel(32, 8), Tile<Ht1632C>(0, 0, Mirror = true)]
    public partial class Mirrored;

    [Panel(8, 32), Tile<Ht1632C>(0, 0, Rotation = Rotation.Cw90)]
    public partial class Cw90;

    [Panel(32, 8), Tile<Ht1632C>(0, 0, Rotation = Rotation.Cw180)]
    public partial class Cw180;

    [Panel(8, 32), Tile<Ht1632C>(0, 0, Rotation = Rotation.Cw270)]
    public partial class Cw270;

    [Panel(8, 32), Tile<Ht1632C>(0, 0, Rotation = Rotation.Cw90, Mirror = true)]
    public partial class MirroredCw90;

    [Panel(32, 8), Tile<Cw90>(0, 0, Rotation = Rotation.Cw90)]
    public partial class Nested;

    [Panel(24, 16), Tile<Ht1632C>(0, 0, Coms = 16)]
    public partial class SixteenComs;

    [Panel(32, 8), Tile<Ht1632C>(0, 0, Drive = ComDrive.PMos)]
    public partial class PMos;

    [Panel(64, 8), Tile<Sure3208>(0, 0, FirstChip = 1), Tile<Sure3208>(32, 0)]
    public partial class Swapped;

    [Panel(96, 16), Tile<Sure3208>(0, 0, Across = 3, Down = 2)]
    public partial class Wall;

    [Panel(100, 19), Tile<Sure3208>(0, 0, Across = 3, Down = 2, GapX = 2, GapY = 3)]
    public partial class Gaps;

    [Panel(96, 16), Tile<Sure3208>(0, 0, Across = 3, Down = 2, Order = TileOrder.Columns)]
    public partial class Columns;

    [Panel(96, 16), Tile<Sure3208>(0, 0, Across = 3, Down = 2, Order = TileOrder.Snake)]
    public partial class Snake;

    [Panel(96, 16), Tile<Sure3208>(0, 0, Across = 3, Down = 2, Order = TileOrder.TurnedSnake)]
    public partial class TurnedSnake;

    [Panel(96, 16), Tile<Sure3208>(0, 0, Across = 3, Down = 2, Reverse = true)]
    public partial class Reversed;

    [Panel(4, 4), Uses<Ht1632C>, Block(0, 0, Rows = "9 20-18", Coms = "7-5, 0")]
    public partial class Scrambled;

    [Panel(4, 8), Uses<Ht1632C>, Block(0, 0, Rows = "8-15", Coms = "0-3", Rotation = Rotation.Cw90)]
    public partial class TurnedBlock;

    [Panel(8, 8), Uses<Ht1632C>, Block(0, 0, Rows = "8-15", Mirror = true)]
    public partial class MirroredBlock;

    [Panel(8, 8), Uses<Ht1632C>, Block(0, 0, Rows = "0-7", Color = Ink.Green), Block(0, 0, Rows = "8-15", Color = Ink.Red)]
    public partial class TwoColors;

    [Panel(16, 8), Uses<Ht1632C>, Uses<Ht1632C>, Block(0, 0, Rows = "0-7"), Block(8, 0, Rows = "0-7", Chip = 0)]
    public partial class BlockOnChip;

    [Panel(64, 8, Clocking = Clocking.Cascade), Tile<Sure3208>(0, 0, Across = 2)]
    public partial class Cascade;

    [Panel(64, 8, Clocking = Clocking.External), Tile<Sure3208>(0, 0, Across = 2)]
    public partial class External;

    [Panel(32, 4), Tile<Ht1621>(0, 0)]
    public partial class Lcd;

    [Panel(32, 3), Tile<Ht1621>(0, 0, Coms = 3, Setup = "BiasCom(bias: Half); Xtal32K; ClrWdt; WdtEn")]
    public partial class LcdWithSetup;

#pragma warning disable CHIP127 // Only its start-up is looked at.
    [Panel(32, 8), Tile<Ht16K33>(0, 0), Tile<Ht16K33>(16, 0, Setup = "RowIntSet(interrupt: true)")]
#pragma warning restore CHIP127
    public partial class KeysWithSetup;
}
