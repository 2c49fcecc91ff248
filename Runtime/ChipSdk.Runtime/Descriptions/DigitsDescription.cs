using System.Collections.Immutable;

namespace ChipSdk.Descriptions;

/// <summary>A named row of digits. Each has all of 7 or all of 14 segments, and may have a point and a colon to its right.</summary>
/// <param name="Name">The name of the panel's member.</param>
/// <param name="Count">The number of digits.</param>
/// <param name="Bits">Every wired segment.</param>
public sealed record DigitsDescription(string Name, int Count, ImmutableArray<SegmentBit> Bits);
