using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>A point, or a convex polygon with its corners in clockwise order, grown by a radius.</summary>
internal sealed class PolygonShape(float radius, params Vector2[] corners) : LampShape
{
    public float Radius => radius;

    public IReadOnlyList<Vector2> Corners => corners;

    public override Vector2 Min { get; } = corners.Aggregate(Vector2.Min) - new Vector2(radius);

    public override Vector2 Max { get; } = corners.Aggregate(Vector2.Max) + new Vector2(radius);

    public static PolygonShape Box(float left, float top, float right, float bottom, float radius) => new(
        radius,
        new Vector2(left + radius, top + radius),
        new Vector2(right - radius, top + radius),
        new Vector2(right - radius, bottom - radius),
        new Vector2(left + radius, bottom - radius));

    public override float DistanceTo(Vector2 point)
    {
        if (corners.Length == 1)
        {
            return Vector2.Distance(point, corners[0]) - radius;
        }

        float nearest = float.MaxValue;
        bool isInside = true;
        for (int i = 0; i < corners.Length; i++)
        {
            Vector2 next = corners[(i + 1) % corners.Length];
            Vector2 edge = next - corners[i];
            Vector2 offset = point - corners[i];
            nearest = Math.Min(nearest, DistanceToLine(point, corners[i], next));
            isInside &= edge.X * offset.Y >= edge.Y * offset.X;
        }

        return (isInside ? -nearest : nearest) - radius;
    }
}
