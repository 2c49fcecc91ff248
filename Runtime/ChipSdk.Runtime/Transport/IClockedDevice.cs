namespace ChipSdk;

/// <summary>A port whose waits run on a clock of its own, as a simulated one's do.</summary>
internal interface IClockedDevice
{
    BusClock Clock { get; }
}
