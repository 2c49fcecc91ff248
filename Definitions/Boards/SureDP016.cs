using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Sure Electronics' older 24 × 16 LED board, with the original HT1632.</summary>
[Panel(24, 16)]
[Tile<Ht1632>(0, 0, Coms = 16, Drive = ComDrive.PMos)]
public partial class SureDP016;
