using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A named bar graph.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Bits">The LEDs, from the low end. Of a two-colour bar, the red ones.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record BarDescription(string Name, ImmutableArray<RamBit> Bits)
{
    /// <summary>The green LEDs of a two-colour bar, from the low end; empty for a bar of one colour.</summary>
    public ImmutableArray<RamBit> GreenBits { get; init; } = [];
}
