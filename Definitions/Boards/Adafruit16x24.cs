using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Adafruit's 16 × 24 LED matrix, lying 24 wide. Each of its six 8 × 8 modules has ROW along y and COM along x.</summary>
[Panel(24, 16)]
[Uses<Ht1632C>(Coms = 16, Drive = ComDrive.NMos)]
[Block(0, 0, Rows = "0-7", Coms = "0-7", Mirror = true, Rotation = Rotation.Cw270)]
[Block(8, 0, Rows = "8-15", Coms = "0-7", Mirror = true, Rotation = Rotation.Cw270)]
[Block(16, 0, Rows = "16-23", Coms = "0-7", Mirror = true, Rotation = Rotation.Cw270)]
[Block(0, 8, Rows = "0-7", Coms = "8-15", Mirror = true, Rotation = Rotation.Cw270)]
[Block(8, 8, Rows = "8-15", Coms = "8-15", Mirror = true, Rotation = Rotation.Cw270)]
[Block(16, 8, Rows = "16-23", Coms = "8-15", Mirror = true, Rotation = Rotation.Cw270)]
public partial class Adafruit16x24;
