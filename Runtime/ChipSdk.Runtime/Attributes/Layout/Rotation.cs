namespace ChipSdk;

/// <summary>How a tile or block is turned, seen from the front.</summary>
public enum Rotation
{
    /// <summary>Upright: ROW runs along x, and COM along y.</summary>
    None,

    /// <summary>A quarter turn clockwise.</summary>
    Cw90,

    /// <summary>Upside down.</summary>
    Cw180,

    /// <summary>Three quarters of a turn clockwise.</summary>
    Cw270,
}
