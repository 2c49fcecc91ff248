namespace ChipSdk;

/// <summary>One of the two sets of a chip's outputs.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum ChipPins
{
    /// <summary>The ROW (or SEG) pins.</summary>
    Rows,

    /// <summary>The COM pins.</summary>
    Coms,
}
