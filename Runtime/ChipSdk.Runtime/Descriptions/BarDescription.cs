using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A bar graph, with its LEDs from the low end. Of a two-colour bar, <c>Bits</c> are the red ones.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record BarDescription(string Name, ImmutableArray<RamBit> Bits)
{
    /// <summary>Empty for a bar of one colour.</summary>
    public ImmutableArray<RamBit> GreenBits { get; init; } = [];
}
