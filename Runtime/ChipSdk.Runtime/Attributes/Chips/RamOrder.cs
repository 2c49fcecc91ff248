namespace ChipSdk;

/// <summary>The order in which RAM holds a chip's pixels.</summary>
public enum RamOrder
{
    /// <summary>All COMs of the first ROW (or SEG), then those of the next.</summary>
    ByRow,

    /// <summary>All ROWs of the first COM, then those of the next.</summary>
    ByCom,
}
