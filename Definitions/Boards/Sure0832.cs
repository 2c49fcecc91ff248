using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Sure Electronics' older 32 × 8 LED board, with the original HT1632.</summary>
[Panel(32, 8)]
[Tile<Ht1632>(0, 0, Coms = 8, Drive = ComDrive.PMos)]
public partial class Sure0832;
