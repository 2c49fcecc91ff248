using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>
/// Sure Electronics' 32 × 16 red and green LED board. Its four chips are selected through a shift register:
/// use <see cref="ChipSelect.ShiftRegister"/>, with four outputs for each board of the chain.
/// </summary>
[Panel(32, 16)]
[Uses<Ht1632C>(Coms = 8, Drive = ComDrive.NMos)]
[Block(0, 0, Rows = "0-15", Color = Ink.Green)]
[Block(0, 0, Rows = "16-31", Color = Ink.Red)]
[Uses<Ht1632C>(Coms = 8, Drive = ComDrive.NMos)]
[Block(16, 0, Rows = "0-15", Color = Ink.Green)]
[Block(16, 0, Rows = "16-31", Color = Ink.Red)]
[Uses<Ht1632C>(Coms = 8, Drive = ComDrive.NMos)]
[Block(0, 8, Rows = "0-15", Color = Ink.Green)]
[Block(0, 8, Rows = "16-31", Color = Ink.Red)]
[Uses<Ht1632C>(Coms = 8, Drive = ComDrive.NMos)]
[Block(16, 8, Rows = "0-15", Color = Ink.Green)]
[Block(16, 8, Rows = "16-31", Color = Ink.Red)]
public partial class Sure3216;
