namespace ChipSdk;

/// <summary>
/// What a pixel shows. On a one-colour pixel every colour is <see cref="On"/>; on a two-colour pixel
/// <see cref="On"/> is <see cref="Yellow"/>; on a grey or RGB pixel it is full white.
/// </summary>
#if NETSTANDARD
internal
#else
public
#endif
enum Ink
{
    /// <summary>Dark.</summary>
    Off,

    /// <summary>Lit, with every LED that the pixel has.</summary>
    On,

    /// <summary>The red LED alone.</summary>
    Red,

    /// <summary>The green LED alone.</summary>
    Green,

    /// <summary>The red and the green LED.</summary>
    Yellow,
}
