namespace ChipSdk.Descriptions;

/// <summary>A named indicator.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Bit">The bit that lights it.</param>
public sealed record LedDescription(string Name, RamBit Bit);
