using System.Collections.Immutable;

namespace ChipSdk.Descriptions;

/// <summary>A named bar graph.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Bits">The LEDs, from the low end.</param>
public sealed record BarDescription(string Name, ImmutableArray<RamBit> Bits);
