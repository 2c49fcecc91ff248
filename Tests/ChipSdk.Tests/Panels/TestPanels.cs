using ChipSdk.Boards;
using ChipSdk.Chips;

namespace ChipSdk.Tests.Panels;

[Panel(64, 8)]
[Tile<Sure3208>(0, 0, Across = 2)]
internal sealed partial class Chain2;

[Panel(96, 8)]
[Tile<Sure3208>(0, 0, Across = 3)]
internal sealed partial class Chain3;

[Panel(128, 8)]
[Tile<Sure3208>(0, 0, Across = 4)]
internal sealed partial class Chain4;

[Panel(256, 8)]
[Tile<Sure3208>(0, 0, Across = 8)]
internal sealed partial class Chain8;

[Panel(96, 8, Clocking = Clocking.Cascade)]
[Tile<Sure3208>(0, 0, Across = 3)]
internal sealed partial class CascadedChain;

[Panel(64, 8, Clocking = Clocking.External)]
[Tile<Sure3208>(0, 0, Across = 2)]
internal sealed partial class ExternallyClockedChain;

[Panel(44, 8)]
[Tile<Ht1635C>(0, 0)]
internal sealed partial class WideSerial;

[Panel(88, 8, Clocking = Clocking.Cascade)]
[Tile<Ht1635C>(0, 0, Across = 2)]
internal sealed partial class CascadedWideSerial;

[Panel(44, 8)]
[Tile<Ht1635D>(0, 0)]
internal sealed partial class WideI2c;

[Panel(132, 8)]
[Tile<Ht1635D>(0, 0, Across = 3)]
internal sealed partial class I2cChain3;

[Panel(88, 8, Clocking = Clocking.External)]
[Tile<Ht1635D>(0, 0, Across = 2)]
internal sealed partial class ExternallyClockedI2c;

[Panel(16, 8)]
[Tile<Ht16K33>(0, 0)]
internal sealed partial class Backpack;

[Panel(32, 8)]
[Tile<Ht16K33>(0, 0, Across = 2)]
internal sealed partial class TwoBackpacks;

[Panel(32, 4)]
[Tile<Ht1621>(0, 0)]
internal sealed partial class SmallLcd;

[Panel(32, 8)]
[Tile<Ht1622>(0, 0)]
internal sealed partial class LargeLcd;

[Panel(108, 8)]
[Tile<Ht1632C>(0, 0)]
[Tile<Ht1635C>(32, 0)]
[Tile<Ht1632>(76, 0)]
internal sealed partial class MixedChips;
