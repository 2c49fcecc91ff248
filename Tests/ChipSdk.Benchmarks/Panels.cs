using ChipSdk.Boards;

namespace ChipSdk.Benchmarks;

[Panel(32, 8)]
[Tile<Sure3208>(0, 0, Rotation = Rotation.Cw180)]
internal sealed partial class UpsideDown;

[Panel(16, 24)]
[Tile<Sure2416>(0, 0, Rotation = Rotation.Cw90)]
internal sealed partial class QuarterTurned;

[Panel(128, 32)]
[Tile<Sure3208>(0, 0, Across = 4, Down = 4)]
internal sealed partial class Wall16;

[Panel(256, 64)]
[Tile<Sure3208>(0, 0, Across = 8, Down = 8)]
internal sealed partial class Wall64;

[Panel(512, 128)]
[Tile<Sure3208>(0, 0, Across = 16, Down = 16)]
internal sealed partial class Wall256;
