namespace ChipSdk.Simulation;

/// <summary>Which colours a terminal is to be sent.</summary>
internal enum ColorSupport
{
    None,
    Palette256,
    TrueColor,
}
