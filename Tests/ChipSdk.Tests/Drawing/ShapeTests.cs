namespace ChipSdk.Tests.Drawing;

public class ShapeTests
{
    [Theory]
    [InlineData(0, 0, 6, 2, "##..... ..###.. .....##")]
    [InlineData(1, 2, 2, 0, "..#.... ..#.... .#.....")]
    [InlineData(3, 1, 3, 1, "....... ...#... .......")]
    [InlineData(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, "#...... .#..... ..#....")]
    [InlineData(-900_000_000, -300_000_000, 900_000_000, 300_000_000, "##..... ..###.. .....##")]
    public void LinesKeepTheirSlope(int x0, int y0, int x1, int y1, string expected)
    {
        var frame = new Frame(7, 3);
        frame.DrawLine(x0, y0, x1, y1);
        Art.Shows(expected, frame);
    }

    [Fact]
    public void CirclesAreRound()
    {
        var frame = new Frame(21, 7);
        frame.DrawCircle(3, 3, 3);
        frame.FillCircle(11, 3, 3);
        frame.DrawCircle(17, 3, 1);
        frame.DrawCircle(20, 3, 0);
        Art.Shows(
            """
            ..###.....###........
            .#...#...#####.......
            #.....#.#######..#...
            #.....#.#######.#.#.#
            #.....#.#######..#...
            .#...#...#####.......
            ..###.....###........
            """,
            frame);
    }

    [Fact]
    public void TheLargestCircleStillHasAnExactEdge()
    {
        var frame = new Frame(5, 2);
        frame.DrawCircle(2 - int.MaxValue, 0, int.MaxValue);
        Art.Shows("..#.. ..#..", frame);
    }

    [Fact]
    public void TrianglesAndRectanglesAreOutlinedOrFilled()
    {
        var frame = new Frame(24, 4);
        frame.DrawTriangle(0, 3, 3, 0, 6, 3);
        frame.FillTriangle(8, 3, 11, 0, 14, 3);
        frame.DrawRectangle(16, 0, 4, 4);
        frame.FillRectangle(21, 1, 2, 2);
        frame.DrawPixel(23, 3);
        frame.DrawPixel(24, 3);
        Art.Shows(
            """
            ...#.......#....####....
            ..#.#.....###...#..#.##.
            .#...#...#####..#..#.##.
            #######.#######.####...#
            """,
            frame);
    }

    [Fact]
    public void ALineIsTheNearestPixelAtEachStepFromEitherEnd() => Dice.Check(800, dice =>
    {
        (Frame frame, Ink ink) = (dice.Frame(), dice.Ink());
        (Point a, Point b) = (Point.From(dice), Point.From(dice));
        Model.Agrees(frame, (x, y) => IsOnLine(a, b, x, y) ? ink : null, () => frame.DrawLine(a.X, a.Y, b.X, b.Y, ink));
        Model.Agrees(frame, (_, _) => null, () => frame.DrawLine(b.X, b.Y, a.X, a.Y, ink));
    });

    [Fact]
    public void RectanglesMatchTheirModel() => Dice.Check(400, dice =>
    {
        (Frame frame, Ink ink) = (dice.Frame(), dice.Ink());
        (int left, int top, int width, int height) = (dice.Coordinate(), dice.Coordinate(), dice.Coordinate(), dice.Coordinate());
        Model.Agrees(frame, (x, y) => IsOnEdge(Inside, x, y) ? ink : null, () => frame.DrawRectangle(left, top, width, height, ink));
        Model.Agrees(frame, (x, y) => Inside(x, y) ? ink : null, () => frame.FillRectangle(left, top, width, height, ink));

        bool Inside(long x, long y) => x >= left && x - left < width && y >= top && y - top < height;
    });

    [Fact]
    public void CirclesMatchTheirModel() => Dice.Check(400, dice =>
    {
        (Frame frame, Ink ink, Point center) = (dice.Frame(), dice.Ink(), Point.From(dice));

        // Half of them are sized to pass through the frame, however far away their centres are.
        int radius = dice.Next(2) == 0 ? dice.Coordinate() : int.CreateSaturating(double.Hypot(center.X - 5.0, center.Y - 5.0));
        Model.Agrees(frame, (x, y) => IsOnEdge(Inside, x, y) ? ink : null, () => frame.DrawCircle(center.X, center.Y, radius, ink));
        Model.Agrees(frame, (x, y) => Inside(x, y) ? ink : null, () => frame.FillCircle(center.X, center.Y, radius, ink));

        bool Inside(long x, long y)
        {
            (Int128 across, Int128 down) = (x - center.X, y - center.Y);
            return radius >= 0 && (across * across) + (down * down) < Math.Max(1, radius * (radius + 1L));
        }
    });

    [Fact]
    public void AFilledTriangleIsItsOutlineAndThePixelsInside() => Dice.Check(500, dice =>
    {
        (Frame frame, Ink ink) = (dice.Frame(), dice.Ink());
        (Point a, Point b, Point c) = (Point.From(dice), Point.From(dice), Point.From(dice));
        Model.Agrees(frame, (x, y) => OnOutline(x, y) ? ink : null, () => frame.DrawTriangle(a.X, a.Y, b.X, b.Y, c.X, c.Y, ink));
        Model.Agrees(dice.Noise(frame), (x, y) => OnOutline(x, y) || Inside(x, y) ? ink : null, () => frame.FillTriangle(a.X, a.Y, b.X, b.Y, c.X, c.Y, ink));

        bool OnOutline(int x, int y) => IsOnLine(a, b, x, y) || IsOnLine(b, c, x, y) || IsOnLine(c, a, x, y);
        bool Inside(int x, int y) => Math.Abs(Side(a, b, x, y) + Side(b, c, x, y) + Side(c, a, x, y)) == 3;
    });

    private static int Side(Point a, Point b, long x, long y) =>
        Int128.Sign((((Int128)b.X - a.X) * (y - a.Y)) - (((Int128)b.Y - a.Y) * (x - a.X)));

    private static bool IsOnEdge(Func<long, long, bool> inside, long x, long y) =>
        inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));

    /// <summary>Within half a pixel of the true line, measured along the shorter axis. A tie goes away from the left end.</summary>
    private static bool IsOnLine(Point a, Point b, long x, long y)
    {
        (a, b) = a.X <= b.X ? (a, b) : (b, a);
        if (x < a.X || x > b.X || y < Math.Min(a.Y, b.Y) || y > Math.Max(a.Y, b.Y))
        {
            return false;
        }

        (Int128 run, Int128 rise) = ((long)b.X - a.X, Math.Abs((long)b.Y - a.Y));
        Int128 error = 2 * ((Math.Abs(y - a.Y) * run) - ((x - a.X) * rise));
        return a == b || (run >= rise ? error > -run && error <= run : error >= -rise && error < rise);
    }

    private readonly record struct Point(int X, int Y)
    {
        public static Point From(Dice dice) => new(dice.Coordinate(), dice.Coordinate());
    }
}
