using ChipSdk;

namespace Acme.Displays;

/// <summary>A board whose chip is defined in the same project.</summary>
[Panel(8, 4)]
[Tile<Acme8>(0, 0)]
public partial class AcmeBoard;
