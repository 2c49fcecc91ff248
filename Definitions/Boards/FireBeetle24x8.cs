using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>DFRobot's FireBeetle 24 × 8 LED cover. Its chip runs with 16 COMs, of which 8 are wired.</summary>
[Panel(24, 8)]
[Uses<Ht1632C>(Coms = 16, Drive = ComDrive.NMos)]
[Block(0, 0, Coms = "0-7")]
public partial class FireBeetle24x8;
