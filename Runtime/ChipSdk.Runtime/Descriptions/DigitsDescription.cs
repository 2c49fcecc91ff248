using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A row of digits, with a bit for every electrode. A segment that is on two pins has two.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record DigitsDescription(string Name, int Count, ImmutableArray<SegmentBit> Bits);
