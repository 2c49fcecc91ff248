namespace ChipSdk.Generator.Model.Panels;

/// <summary>A rectangle of LEDs whose RAM bits are evenly spaced in one chip, from <paramref name="First"/> at the top left.</summary>
internal sealed record BlockModel(int X, int Y, int Width, int Height, RamBit First, int StepX, int StepY, LedChannel Channel, int Bits)
{
    public int BitAt(int x, int y) => First.Bit + ((x - X) * StepX) + ((y - Y) * StepY);

    /// <summary>Returns the block as it lies after the picture that holds it is mirrored and turned, and moved to a position.</summary>
    public BlockModel Placed(int pictureWidth, int pictureHeight, Orientation orientation, int x, int y)
    {
        BlockModel block = orientation.Mirror ? Mirrored(pictureWidth) : this;
        for (int turn = 0; turn < orientation.QuarterTurns; turn++)
        {
            block = block.TurnedClockwise(turn % 2 == 0 ? pictureHeight : pictureWidth);
        }

        return block with { X = block.X + x, Y = block.Y + y };
    }

    public BlockModel Part(int x, int y, int width, int height) =>
        this with { X = x, Y = y, Width = width, Height = height, First = First with { Bit = BitAt(x, y) } };

    private BlockModel Mirrored(int pictureWidth) => this with
    {
        X = pictureWidth - X - Width,
        First = First with { Bit = BitAt(X + Width - 1, Y) },
        StepX = -StepX,
    };

    // The bottom left corner comes to the top left.
    private BlockModel TurnedClockwise(int pictureHeight) =>
        new(pictureHeight - Y - Height, X, Height, Width, First with { Bit = BitAt(X, Y + Height - 1) }, -StepY, StepX, Channel, Bits);
}
