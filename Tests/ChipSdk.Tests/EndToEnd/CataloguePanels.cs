using ChipSdk.Chips;

namespace ChipSdk.Tests.EndToEnd;

[Panel(20, 4)]
[Tile<Ht16C21>(0, 0)]
internal sealed partial class Ht16C21Glass;

[Panel(16, 8)]
[Tile<Ht16C21>(0, 0, Coms = 8)]
internal sealed partial class Ht16C21TallGlass;

[Panel(44, 4)]
[Tile<Ht16C22>(0, 0)]
internal sealed partial class Ht16C22Glass;

[Panel(52, 8)]
[Tile<Ht16C23>(0, 0, Coms = 8)]
internal sealed partial class Ht16C23Glass;

[Panel(60, 16)]
[Tile<Ht16C24>(0, 0, Coms = 16)]
internal sealed partial class Ht16C24Glass;

[Panel(56, 8)]
[Tile<Ht16D35A>(0, 0, Across = 2)]
internal sealed partial class Ht16D35APair;

[Panel(56, 8, Clocking = Clocking.Cascade)]
[Tile<Ht16D35B>(0, 0, Across = 2)]
internal sealed partial class Ht16D35BPair;

[Panel(56, 2)]
[Tile<Ht16D35A>(0, 0, Across = 2, Coms = 2, PixelBits = 6)]
internal sealed partial class Ht16D35AGrayPair;

[Panel(28, 8)]
[Tile<Ht16D35B>(0, 0, PixelBits = 6)]
internal sealed partial class Ht16D35BGray;

[Panel(32, 6)]
[Tile<Ht16512>(0, 0, Across = 2, Coms = 6)]
internal sealed partial class Ht16512Pair;

[Panel(32, 12)]
[Tile<Ht16515>(0, 0, Across = 2)]
internal sealed partial class Ht16515Pair;

[Panel(64, 4)]
[Tile<Tm1621>(0, 0, Across = 2)]
internal sealed partial class Tm1621Pair;

[Panel(28, 4)]
[Tile<Tm1621D>(0, 0, Across = 2)]
internal sealed partial class Tm1621DPair;

[Panel(32, 16)]
[Tile<Ht16D33A>(0, 0, Across = 2, PixelBits = 1)]
internal sealed partial class Ht16D33APair;

[Panel(32, 16)]
[Tile<Ht16D33B>(0, 0, Across = 2)]
internal sealed partial class Ht16D33BPair;

[Panel(64, 4)]
[Tile<Ht1620>(0, 0, Across = 2)]
internal sealed partial class Ht1620Pair;

[Panel(48, 8)]
[Tile<Ht1623>(0, 0)]
internal sealed partial class Ht1623Glass;

[Panel(20, 8)]
[Tile<Tm1638>(0, 0, Across = 2)]
internal sealed partial class Tm1638Pair;
