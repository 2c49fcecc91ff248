namespace ChipSdk;

/// <summary>A move of one pixel.</summary>
internal readonly record struct Step(long X, long Y)
{
    public bool IsHorizontal => X != 0;

    /// <summary>Whether the move is to the left or up.</summary>
    public bool IsTowardsOrigin => X + Y < 0;

    public static Step Of(Direction direction, string name = "direction") => direction switch
    {
        Direction.Left => new(-1, 0),
        Direction.Right => new(1, 0),
        Direction.Up => new(0, -1),
        Direction.Down => new(0, 1),
        _ => throw Argument.NotAllowed(direction, "Left, Right, Up or Down", name),
    };
}
