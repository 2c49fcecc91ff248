using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The RAM bit of one electrode of one digit.</summary>
/// <param name="Digit">The digit's position, from 0 at the left.</param>
/// <param name="Segment">The segment, or all that share the electrode. The middle bar of a 7-segment digit is <see cref="Segments.G"/>.</param>
/// <param name="Bit">The bit that lights it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct SegmentBit(int Digit, Segments Segment, RamBit Bit);
