namespace ChipSdk;

/// <summary>The kind of output on a chip's COM pins, which must suit the board.</summary>
public enum ComDrive
{
    /// <summary>N-MOS open drain: the commons sink the LEDs' current themselves.</summary>
    NMos,

    /// <summary>P-MOS open drain: the commons switch transistors on the board.</summary>
    PMos,
}
