using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>
/// Pimoroni's Unicorn HAT Mini: 17 × 7 pixels, each with 64 levels of red, green and blue.
/// On a Raspberry Pi, the left chip is on CE0 of SPI0, and the right one on CE1.
/// </summary>
[Panel(17, 7)]
[Uses<Ht16D35A>(Coms = 8, PixelBits = 6, Setup = EveryPin)]
[Block(0, 0, Channel = LedChannel.Red, Rows = "27 24 1 4 7 10 13 16 19", Coms = "4 7 5 6 3 1 2")]
[Block(0, 0, Channel = LedChannel.Green, Rows = "26 23 3 6 9 12 15 18 21", Coms = "4 7 5 6 3 1 2")]
[Block(0, 0, Channel = LedChannel.Blue, Rows = "25 22 2 5 8 11 14 17 20", Coms = "4 7 5 6 3 1 2")]
[Uses<Ht16D35A>(Coms = 8, PixelBits = 6, Setup = EveryPin)]
[Block(9, 0, Channel = LedChannel.Red, Rows = "27 24 1 4 7 10 13 16", Coms = "4 7 5 6 3 1 2")]
[Block(9, 0, Channel = LedChannel.Green, Rows = "26 23 3 6 9 12 15 18", Coms = "4 7 5 6 3 1 2")]
[Block(9, 0, Channel = LedChannel.Blue, Rows = "25 22 2 5 8 11 14 17", Coms = "4 7 5 6 3 1 2")]
public partial class UnicornHatMini
{
    // As the maker's driver does, since no other pattern has been seen to work on this board.
    private const string EveryPin = "ComEnable(0xFF); RowEnable(0xFFFFFFF)";
}
