namespace ChipSdk;

/// <summary>A move of one pixel.</summary>
internal readonly record struct Step(long X, long Y)
{
    public bool IsHorizontal => X != 0;

    public static Step Of(Direction direction) => Check(direction, nameof(direction)) switch
    {
        Direction.Left => new(-1, 0),
        Direction.Right => new(1, 0),
        Direction.Up => new(0, -1),
        _ => new(0, 1),
    };

    public static Direction Check(Direction direction, string name) =>
        direction is >= Direction.Left and <= Direction.Down ? direction : throw Argument.NotAllowed(direction, "Left, Right, Up or Down", name);
}
