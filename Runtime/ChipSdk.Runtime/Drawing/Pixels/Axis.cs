using System.Drawing;

namespace ChipSdk;

/// <summary>Counts a frame's pixels along a direction and across it, so that a movement is written once for all four.</summary>
internal readonly struct Axis(Direction direction, Size size)
{
    public int Length => IsVertical(direction) ? size.Height : size.Width;

    public int Breadth => IsVertical(direction) ? size.Width : size.Height;

    private bool IsBackwards => direction is Direction.Left or Direction.Up;

    public static bool IsVertical(Direction direction) => direction is Direction.Up or Direction.Down;

    public static Direction Check(Direction direction) =>
        direction is >= Direction.Left and <= Direction.Down ? direction : throw Argument.NotAllowed(direction, "Left, Right, Up or Down");

    public (long X, long Y) Move(long pixels)
    {
        long signed = IsBackwards ? -pixels : pixels;
        return IsVertical(direction) ? (0, signed) : (signed, 0);
    }

    public int Along(Point pixel) => Flip(IsVertical(direction) ? pixel.Y : pixel.X);

    /// <summary>Returns a pixel's colour, which is black past either end.</summary>
    public Rgb Get(Frame frame, int along, int across)
    {
        Point pixel = At(along, across);
        return frame.Surface.Get(pixel.X, pixel.Y);
    }

    public void Set(Frame frame, int along, int across, Rgb color)
    {
        Point pixel = At(along, across);
        frame.Surface.Set(pixel.X, pixel.Y, color);
    }

    private Point At(int along, int across) => IsVertical(direction) ? new Point(across, Flip(along)) : new Point(Flip(along), across);

    private int Flip(int position) => IsBackwards ? Length - 1 - position : position;
}
