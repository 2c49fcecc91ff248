using ChipSdk.Chips;

namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>Each shipped chip in each of its modes, as a panel of its own size.</summary>
internal static partial class UprightPanels
{
    public static PanelFactory Named(string name) =>
        (PanelFactory)typeof(UprightPanels).GetNestedType(name)!.GetProperty("Description")!.GetValue(null)!;

    [Panel(32, 8), Tile<Ht1632C>(0, 0, Coms = 8)]
    public sealed partial class Ht1632CBy8;

    [Panel(24, 16), Tile<Ht1632C>(0, 0, Coms = 16)]
    public sealed partial class Ht1632CBy16;

    [Panel(32, 8), Tile<Ht1632D>(0, 0, Coms = 8)]
    public sealed partial class Ht1632DBy8;

    [Panel(24, 16), Tile<Ht1632D>(0, 0, Coms = 16)]
    public sealed partial class Ht1632DBy16;

    [Panel(32, 8), Tile<Ht1632>(0, 0, Coms = 8)]
    public sealed partial class Ht1632By8;

    [Panel(24, 16), Tile<Ht1632>(0, 0, Coms = 16)]
    public sealed partial class Ht1632By16;

    [Panel(44, 8), Tile<Ht1635A>(0, 0, Coms = 8)]
    public sealed partial class Ht1635ABy8;

    [Panel(44, 8), Tile<Ht1635B>(0, 0, Coms = 8)]
    public sealed partial class Ht1635BBy8;

    [Panel(44, 8), Tile<Ht1635C>(0, 0, Coms = 8)]
    public sealed partial class Ht1635CBy8;

    [Panel(44, 8), Tile<Ht1635D>(0, 0, Coms = 8)]
    public sealed partial class Ht1635DBy8;

    [Panel(32, 4), Tile<Ht1621>(0, 0, Coms = 4)]
    public sealed partial class Ht1621By4;

    [Panel(32, 3), Tile<Ht1621>(0, 0, Coms = 3)]
    public sealed partial class Ht1621By3;

    [Panel(32, 2), Tile<Ht1621>(0, 0, Coms = 2)]
    public sealed partial class Ht1621By2;

    [Panel(32, 8), Tile<Ht1622>(0, 0, Coms = 8)]
    public sealed partial class Ht1622By8;

    [Panel(16, 8), Tile<Ht16K33>(0, 0, Coms = 8)]
    public sealed partial class Ht16K33By8;
}
