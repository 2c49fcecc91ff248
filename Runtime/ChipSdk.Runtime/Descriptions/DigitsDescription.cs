using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A named row of digits. Each has up to 7, 14 or 16 segments, and may have a point and a colon to its right. The first may have a sign.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Count">The number of digits.</param>
/// <param name="Bits">Every electrode. A segment that is on two pins has two.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record DigitsDescription(string Name, int Count, ImmutableArray<SegmentBit> Bits);
