using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Adafruit's red and green 8 × 8 backpack, the way up that its Arduino library has it.</summary>
[Panel(8, 8)]
[Uses<Ht16K33>]
[Block(0, 0, Rows = "0-7", Color = Ink.Green)]
[Block(0, 0, Rows = "8-15", Color = Ink.Red)]
public partial class AdafruitBicolor8x8;
