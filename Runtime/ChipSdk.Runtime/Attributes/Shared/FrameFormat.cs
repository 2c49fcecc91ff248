namespace ChipSdk;

/// <summary>What each pixel of a <c>Frame</c> can hold.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum FrameFormat
{
    /// <summary>One LED that is on or off. A colour lights it if red, green or blue is 128 or more.</summary>
    OneColor,

    /// <summary>A red and a green LED, each on or off. Each is lit if its part of a colour is 128 or more, and blue alone shows as green.</summary>
    TwoColor,

    /// <summary>One level from 0 to 255. A colour gives it the highest of its red, green and blue.</summary>
    Gray,

    /// <summary>Red, green and blue, each from 0 to 255.</summary>
    Rgb,
}
