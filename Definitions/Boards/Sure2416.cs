using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Sure Electronics' 24 × 16 LED board.</summary>
[Panel(24, 16)]
[Tile<Ht1632C>(0, 0, Coms = 16, Drive = ComDrive.NMos)]
public partial class Sure2416;
