using ChipSdk.Boards;

namespace ChipSdk.EmulatedPi;

[Panel(128, 8)]
[Tile<Sure3208>(0, 0, Across = 4)]
internal sealed partial class FourBoards;
