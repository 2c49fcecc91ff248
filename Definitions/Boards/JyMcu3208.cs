using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>The JY-MCU 3208 clock board, 32 × 8. Each of its four 8 × 8 modules has ROW along y and COM along x.</summary>
[Panel(32, 8)]
[Uses<Ht1632C>(Coms = 8, Drive = ComDrive.NMos)]
[Block(0, 0, Rows = "0-7", Mirror = true, Rotation = Rotation.Cw270)]
[Block(8, 0, Rows = "8-15", Mirror = true, Rotation = Rotation.Cw270)]
[Block(16, 0, Rows = "16-23", Mirror = true, Rotation = Rotation.Cw270)]
[Block(24, 0, Rows = "24-31", Mirror = true, Rotation = Rotation.Cw270)]
public partial class JyMcu3208;
