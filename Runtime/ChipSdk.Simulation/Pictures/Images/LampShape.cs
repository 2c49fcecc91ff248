using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>The outline of an LED: a point or a convex polygon, grown by a radius. The unit is the pitch of a matrix.</summary>
/// <param name="radius">How far the outline lies outside the corners.</param>
/// <param name="corners">One point, or the corners in clockwise order.</param>
internal sealed class LampShape(float radius, params Vector2[] corners)
{
    public Vector2 Min { get; } = corners.Aggregate(Vector2.Min) - new Vector2(radius);

    public Vector2 Max { get; } = corners.Aggregate(Vector2.Max) + new Vector2(radius);

    public static LampShape Box(float left, float top, float right, float bottom, float radius) => new(
        radius,
        new Vector2(left + radius, top + radius),
        new Vector2(right - radius, top + radius),
        new Vector2(right - radius, bottom - radius),
        new Vector2(left + radius, bottom - radius));

    /// <summary>Returns the distance from the outline, which is negative inside.</summary>
    public float DistanceTo(Vector2 point)
    {
        if (corners.Length == 1)
        {
            return Vector2.Distance(point, corners[0]) - radius;
        }

        float nearest = float.MaxValue;
        bool isInside = true;
        for (int i = 0; i < corners.Length; i++)
        {
            Vector2 edge = corners[(i + 1) % corners.Length] - corners[i];
            Vector2 offset = point - corners[i];
            float along = Math.Clamp(Vector2.Dot(offset, edge) / edge.LengthSquared(), 0, 1);
            nearest = Math.Min(nearest, Vector2.Distance(offset, along * edge));
            isInside &= edge.X * offset.Y >= edge.Y * offset.X;
        }

        return (isInside ? -nearest : nearest) - radius;
    }
}
