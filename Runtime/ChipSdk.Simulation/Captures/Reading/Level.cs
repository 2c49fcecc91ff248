namespace ChipSdk.Simulation.Captures;

/// <summary>What a capture says of one signal.</summary>
internal enum Level : byte
{
    Unknown,
    Low,
    High,
}
