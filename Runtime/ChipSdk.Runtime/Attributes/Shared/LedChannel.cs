namespace ChipSdk;

/// <summary>The part of a pixel's colour that an LED shows.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum LedChannel
{
    /// <summary>The LED is its pixel's only one, and shows the highest of red, green and blue.</summary>
    None,

    /// <summary>The red part.</summary>
    Red,

    /// <summary>The green part.</summary>
    Green,

    /// <summary>The blue part.</summary>
    Blue,
}
