using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>A symbol on glass that is its own text. The dots of the default font are joined by strokes, so that it looks printed.</summary>
internal sealed class TextShape : LampShape
{
    private const float Dot = 0.2f;
    private const float Radius = 0.52f * Dot;

    /// <summary>How many columns to each side can shade a point.</summary>
    private const int Reach = 5;

    private readonly List<(Vector2 From, Vector2 To)>[] _strokesOfColumn;

    public TextShape(string text)
    {
        Text = text;
        Frame dots = Label.Draw(text);
        Max = new Vector2(dots.Width, dots.Height) * Dot;
        _strokesOfColumn = [.. Enumerable.Range(0, dots.Width).Select(x => StrokesFrom(dots, x))];
    }

    public string Text { get; }

    public override Vector2 Min => Vector2.Zero;

    public override Vector2 Max { get; }

    public override float DistanceTo(Vector2 point)
    {
        int column = (int)(point.X / Dot);
        float nearest = Reach * Dot;
        for (int x = Math.Max(0, column - Reach); x < Math.Min(_strokesOfColumn.Length, column + Reach); x++)
        {
            foreach ((Vector2 from, Vector2 to) in _strokesOfColumn[x])
            {
                nearest = Math.Min(nearest, DistanceToLine(point, from, to));
            }
        }

        return nearest - Radius;
    }

    private static List<(Vector2 From, Vector2 To)> StrokesFrom(Frame dots, int x)
    {
        bool IsLit(int column, int row) => column < dots.Width && row >= 0 && row < dots.Height && dots[column, row] != Ink.Off;

        List<(Vector2, Vector2)> strokes = [];
        foreach (int y in Enumerable.Range(0, dots.Height).Where(y => IsLit(x, y)))
        {
            // A dot with no neighbour is a stroke to itself. A diagonal across a corner would only thicken it.
            foreach ((int right, int down) in (ReadOnlySpan<(int, int)>)[(0, 0), (0, 1), (1, 0), (1, -1), (1, 1)])
            {
                bool cutsCorner = right * down != 0 && (IsLit(x + right, y) || IsLit(x, y + down));
                if (IsLit(x + right, y + down) && !cutsCorner)
                {
                    strokes.Add((CentreOf(x, y), CentreOf(x + right, y + down)));
                }
            }
        }

        return strokes;
    }

    private static Vector2 CentreOf(int x, int y) => new Vector2(x + 0.5f, y + 0.5f) * Dot;
}
