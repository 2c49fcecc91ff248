using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>
/// A rectangle of LEDs whose RAM bits are evenly spaced in one chip. <c>First</c> is the lowest bit of the top left LED,
/// and the steps are the RAM bits to the LED at its right and the one below it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct PixelBlock(
    int X, int Y, int Width, int Height, RamBit First, int StepX, int StepY, LedChannel Channel = LedChannel.None)
{
    /// <summary>The number of bits in each LED's level, from 1 to 8.</summary>
    public int PixelBits { get; init; } = 1;

    /// <summary>Returns the RAM bit of the LED at a position in the frame, which must be inside the block.</summary>
    public RamBit BitAt(int x, int y) => new(First.Chip, First.Bit + ((x - X) * StepX) + ((y - Y) * StepY));
}
