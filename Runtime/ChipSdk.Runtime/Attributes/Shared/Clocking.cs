namespace ChipSdk;

/// <summary>Where a panel's chips get their clock.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum Clocking
{
    /// <summary>Each chip runs on its own oscillator. Their OSC and SYNC pins must not be tied together.</summary>
    Independent,

    /// <summary>Chip 0 is the master, on its own oscillator, and the rest are its slaves.</summary>
    Cascade,

    /// <summary>Chip 0 is the master, on an outside clock, and the rest are its slaves.</summary>
    External,
}
