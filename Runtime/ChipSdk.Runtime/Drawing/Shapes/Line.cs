namespace ChipSdk;

/// <summary>
/// A straight line, as the pixel nearest to it at each step along its longer axis. Each column is worked out
/// on its own, so a line from far outside the frame costs no more than a short one, and keeps its slope.
/// </summary>
internal readonly struct Line
{
    private readonly long _left;
    private readonly long _startY;
    private readonly long _run;
    private readonly long _rise;
    private readonly bool _goesDown;

    public Line(int x0, int y0, int x1, int y1)
    {
        // Starting from the left makes the pixels the same whichever end is given first.
        if (x0 > x1)
        {
            (x0, y0, x1, y1) = (x1, y1, x0, y0);
        }

        _left = x0;
        _startY = y0;
        _run = (long)x1 - x0;
        _rise = Math.Abs((long)y1 - y0);
        _goesDown = y1 >= y0;
    }

    public void Draw(Surface surface, Rgb color)
    {
        long end = Math.Min(_left + _run + 1, surface.Visible.Right);
        for (long x = Math.Max(_left, surface.Visible.Left); x < end; x++)
        {
            surface.Fill(PartAt(x), color);
        }
    }

    /// <summary>Returns the line's pixels in a column, which are none if it does not cross it.</summary>
    public Area PartAt(long x)
    {
        if (x < _left || x > _left + _run)
        {
            return default;
        }

        (long near, long far) = DistancesAt(x - _left);
        return Area.Of(x, _goesDown ? _startY + near : _startY - far, 1, far - near + 1);
    }

    private (long Near, long Far) DistancesAt(long column)
    {
        if (_rise > _run || _run == 0)
        {
            return (column == 0 ? 0 : FirstDistanceIn(column), column == _run ? _rise : FirstDistanceIn(column + 1) - 1);
        }

        long nearest = RiseOver(column, extra: _run);
        return (nearest, nearest);
    }

    /// <summary>Returns how far a steep line has risen or fallen when it is half a pixel short of a column, rounded up.</summary>
    private long FirstDistanceIn(long column) => RiseOver(column - 1, extra: _rise + (2 * _run) - 1);

    /// <summary>Returns (2 × columns × rise + extra) / (2 × run), in two steps so that it cannot overflow.</summary>
    private long RiseOver(long columns, long extra)
    {
        (ulong whole, ulong rest) = Math.DivRem((ulong)columns * (ulong)_rise, (ulong)_run);
        return (long)whole + (((2 * (long)rest) + extra) / (2 * _run));
    }
}
