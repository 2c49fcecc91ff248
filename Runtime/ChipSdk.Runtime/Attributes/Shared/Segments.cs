namespace ChipSdk;

/// <summary>The segments of a 7-, 14- or 16-segment digit.</summary>
[Flags]
#if NETSTANDARD
internal
#else
public
#endif
enum Segments
{
    /// <summary>A blank digit.</summary>
    None = 0,

    /// <summary>Top.</summary>
    A = 1 << 0,

    /// <summary>Upper right.</summary>
    B = 1 << 1,

    /// <summary>Lower right.</summary>
    C = 1 << 2,

    /// <summary>Bottom.</summary>
    D = 1 << 3,

    /// <summary>Lower left.</summary>
    E = 1 << 4,

    /// <summary>Upper left.</summary>
    F = 1 << 5,

    /// <summary>The left half of the middle bar.</summary>
    G1 = 1 << 6,

    /// <summary>The right half of the middle bar.</summary>
    G2 = 1 << 7,

    /// <summary>The whole middle bar.</summary>
    G = G1 | G2,

    /// <summary>Upper left diagonal.</summary>
    H = 1 << 8,

    /// <summary>Upper vertical.</summary>
    J = 1 << 9,

    /// <summary>Upper right diagonal.</summary>
    K = 1 << 10,

    /// <summary>Lower left diagonal.</summary>
    L = 1 << 11,

    /// <summary>Lower vertical.</summary>
    M = 1 << 12,

    /// <summary>Lower right diagonal.</summary>
    N = 1 << 13,

    /// <summary>The decimal point to the right of the digit.</summary>
    Point = 1 << 14,

    /// <summary>The colon to the right of the digit.</summary>
    Colon = 1 << 15,

    /// <summary>The left half of the top, on 16 segments.</summary>
    A1 = 1 << 16,

    /// <summary>The right half of the top, on 16 segments.</summary>
    A2 = 1 << 17,

    /// <summary>The left half of the bottom, on 16 segments.</summary>
    D1 = 1 << 18,

    /// <summary>The right half of the bottom, on 16 segments.</summary>
    D2 = 1 << 19,

    /// <summary>A row's own minus sign, to the left of its first digit.</summary>
    Minus = 1 << 20,
}
