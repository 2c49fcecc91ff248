using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>One bit in the RAM of one of a panel's chips.</summary>
/// <param name="Chip">The chip's number in the panel.</param>
/// <param name="Bit">The bit's number in that chip: <c>address × word size + D</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct RamBit(int Chip, int Bit);
