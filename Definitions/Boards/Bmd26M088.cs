using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>
/// Best Modules' BMD26M088: 8 × 8 pixels, each with 256 levels of red, green and blue, at I2C address 0x67 as it is sold.
/// x and y are the column and row of its maker's library. Which corner is (0, 0) is not known.
/// </summary>
[Panel(8, 8)]
[Uses<Ht16D33B>(PixelBits = 8, Setup = "Current(6)")]
[Block(0, 0, Leds = "3-5/0 6-8/0 9-11/0 12-14/0 3-5/1 6-8/1 9-11/1 12-14/1")]
[Block(0, 1, Leds = "3-5/2 6-8/2 9-11/2 12-14/2 3-5/3 6-8/3 9-11/3 12-14/3")]
[Block(0, 2, Leds = "1-3/4 6-8/4 9-11/4 12-14/4 1-3/5 6-8/5 9-11/5 12-14/5")]
[Block(0, 3, Leds = "1-3/6 6-8/6 9-11/6 12-14/6 1-3/7 4-6/7 9-11/7 12-14/7")]
[Block(0, 4, Leds = "1-3/8 4-6/8 9-11/8 12-14/8 1-3/9 4-6/9 9-11/9 12-14/9")]
[Block(0, 5, Leds = "1-3/10 4-6/10 7-9/10 12-14/10 1-3/11 4-6/11 7-9/11 12-14/11")]
[Block(0, 6, Leds = "1-3/12 4-6/12 7-9/12 12-14/12 1-3/13 4-6/13 7-9/13 10-12/13")]
[Block(0, 7, Leds = "1-3/14 4-6/14 7-9/14 10-12/14 1-3/15 4-6/15 7-9/15 10-12/15")]
public partial class Bmd26M088;
