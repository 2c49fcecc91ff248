using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>The outlines of a digit's segments, from its top left, leaning as real digits do.</summary>
internal static class DigitShapes
{
    /// <summary>The distance from one digit to the next, with room for a point and a colon.</summary>
    public const float Advance = 5;

    public const float Height = 6;

    /// <summary>The room that a sign takes, left of the first digit.</summary>
    public const float SignWidth = 2.7f;

    /// <summary>The room that a half digit does not need, left of its two strokes.</summary>
    public const float HalfDigitSaving = 2.8f;

    // The centre lines of the strokes.
    private const float Left = 0.3f;
    private const float Right = 3.2f;
    private const float Centre = (Left + Right) / 2;
    private const float Top = 0.3f;
    private const float Bottom = Height - Top;
    private const float Middle = Height / 2;
    private const float Marks = 4.25f;

    private const float Lean = 0.09f;
    private const float Rounding = 0.04f;
    private const float Joint = 0.11f;

    private static readonly ILookup<Segments, LampShape> s_seven = Outlines(thickness: 0.62f);
    private static readonly ILookup<Segments, LampShape> s_fourteen = Outlines(thickness: 0.44f);

    /// <summary>Returns the lamps of an electrode, which may have several segments. A sign is placed from the row's top left.</summary>
    public static IEnumerable<LampShape> Of(Segments electrode, DigitWiring digit)
    {
        // An electrode with both halves of the middle bar has one unbroken bar.
        bool IsHalfOfWholeBar(Segments segment) => segment is Segments.G1 or Segments.G2 && electrode.HasFlag(Segments.G);

        ILookup<Segments, LampShape> outlines = digit.Font == SegmentFont.Seven ? s_seven : s_fourteen;
        if (digit.SharesDot && electrode.HasFlag(Segments.Colon))
        {
            return electrode == Segments.Colon ? outlines[Segments.Colon].Take(1) : outlines[Segments.Point];
        }

        return outlines.Where(segment => electrode.HasFlag(segment.Key) && !IsHalfOfWholeBar(segment.Key)).SelectMany(shapes => shapes);
    }

    private static ILookup<Segments, LampShape> Outlines(float thickness)
    {
        float half = (thickness / 2) - Rounding;
        float inset = (thickness / 2) + Joint;
        float dot = 0.14f + (thickness / 3);
        (Segments Segment, LampShape Shape)[] outlines =
        [
            (Segments.A, Stroke(new(Left, Top), new(Right, Top), half)),
            (Segments.A1, Stroke(new(Left, Top), new(Centre, Top), half)),
            (Segments.A2, Stroke(new(Centre, Top), new(Right, Top), half)),
            (Segments.B, Stroke(new(Right, Top), new(Right, Middle), half)),
            (Segments.C, Stroke(new(Right, Middle), new(Right, Bottom), half)),
            (Segments.D, Stroke(new(Left, Bottom), new(Right, Bottom), half)),
            (Segments.D1, Stroke(new(Left, Bottom), new(Centre, Bottom), half)),
            (Segments.D2, Stroke(new(Centre, Bottom), new(Right, Bottom), half)),
            (Segments.E, Stroke(new(Left, Middle), new(Left, Bottom), half)),
            (Segments.F, Stroke(new(Left, Top), new(Left, Middle), half)),
            (Segments.G, Stroke(new(Left, Middle), new(Right, Middle), half)),
            (Segments.G1, Stroke(new(Left, Middle), new(Centre, Middle), half)),
            (Segments.G2, Stroke(new(Centre, Middle), new(Right, Middle), half)),
            (Segments.H, Diagonal(new(Left + inset, Top + inset), new(Centre - inset, Middle - inset))),
            (Segments.J, Stroke(new(Centre, Top + half), new(Centre, Middle), half)),
            (Segments.K, Diagonal(new(Right - inset, Top + inset), new(Centre + inset, Middle - inset))),
            (Segments.L, Diagonal(new(Centre - inset, Middle + inset), new(Left + inset, Bottom - inset))),
            (Segments.M, Stroke(new(Centre, Middle), new(Centre, Bottom - half), half)),
            (Segments.N, Diagonal(new(Centre + inset, Middle + inset), new(Right - inset, Bottom - inset))),
            (Segments.Minus, Stroke(new(-0.3f, Middle), new(SignWidth - 0.6f, Middle), half)),
            (Segments.Point, Leaning(dot, new Vector2(Marks, Height - dot))),
            (Segments.Colon, Leaning(dot, new Vector2(Marks, Middle - 1.1f))),
            (Segments.Colon, Leaning(dot, new Vector2(Marks, Middle + 1.1f))),
        ];
        return outlines.ToLookup(outline => outline.Segment, outline => outline.Shape);
    }

    /// <summary>A bar with pointed ends, which stop short of the joints.</summary>
    private static PolygonShape Stroke(Vector2 from, Vector2 to, float half)
    {
        Vector2 direction = Vector2.Normalize(to - from);
        Vector2 along = direction * half;
        Vector2 across = new(-along.Y, along.X);
        from += direction * Joint;
        to -= direction * Joint;
        return Leaning(Rounding, from, from + along - across, to - along - across, to, to - along + across, from + along + across);
    }

    /// <summary>A band between two corners of a box, whose ends fill those corners.</summary>
    private static PolygonShape Diagonal(Vector2 top, Vector2 bottom)
    {
        Vector2 sideways = new(Math.Sign(bottom.X - top.X) * 0.2f, 0);
        Vector2 down = new(0, 0.55f);
        Vector2[] corners = [top, top + sideways, bottom - down, bottom, bottom - sideways, top + down];
        if (bottom.X < top.X)
        {
            Array.Reverse(corners);
        }

        return Leaning(Rounding, corners);
    }

    private static PolygonShape Leaning(float radius, params Vector2[] corners) =>
        new(radius, [.. corners.Select(corner => corner with { X = corner.X + (Lean * (Height - corner.Y)) })]);
}
