using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A rectangle of LEDs whose RAM bits are evenly spaced in one chip.</summary>
/// <param name="X">The left edge in the frame.</param>
/// <param name="Y">The top edge in the frame.</param>
/// <param name="Width">The width in pixels.</param>
/// <param name="Height">The height in pixels.</param>
/// <param name="First">The RAM bit of the top left LED; the lowest of its bits, if it has levels.</param>
/// <param name="StepX">How many RAM bits further the LED to the right is.</param>
/// <param name="StepY">How many RAM bits further the LED below is.</param>
/// <param name="Channel">The part of their pixels' colour that the LEDs show.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct PixelBlock(
    int X, int Y, int Width, int Height, RamBit First, int StepX, int StepY, LedChannel Channel = LedChannel.None)
{
    /// <summary>The number of bits in each LED's level, from 1 to 8.</summary>
    public int PixelBits { get; init; } = 1;

    /// <summary>Returns the RAM bit of the LED at a position in the frame, which must be inside the block.</summary>
    public RamBit BitAt(int x, int y) => new(First.Chip, First.Bit + ((x - X) * StepX) + ((y - Y) * StepY));
}
