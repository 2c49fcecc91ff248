using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Sure Electronics' 32 × 8 LED board.</summary>
[Panel(32, 8)]
[Tile<Ht1632C>(0, 0, Coms = 8, Drive = ComDrive.NMos)]
public partial class Sure3208;
