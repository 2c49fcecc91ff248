using System.Numerics;

namespace ChipSdk;

/// <summary>The picture of one character.</summary>
/// <param name="Strips">The pixels, laid out as in <see cref="Frame.Bytes"/>.</param>
/// <param name="Width">The number of columns in <paramref name="Strips"/>.</param>
/// <param name="Left">How far right of the pen the picture starts.</param>
/// <param name="Top">How far below the top of the line it starts.</param>
/// <param name="Advance">How far the pen moves on.</param>
internal sealed record Glyph(byte[] Strips, int Width, int Left, int Top, int Advance)
{
    public static Glyph Empty { get; } = new([], Width: 0, Left: 0, Top: 0, Advance: 0);

    /// <summary>The dark columns that end the advance, which the width of a line leaves out after its last glyph.</summary>
    public int Gap { get; init; }

    public int Bottom => Width == 0 ? Top : Top + (Strips.Length / Width * Strip.Height);

    public static Glyph From(Frame art, int gap) => From(art, left: 0, top: 0, advance: art.Width + gap) with { Gap = gap };

    public static Glyph From(Frame art, int left, int top, int advance) => new(art.Bytes.ToArray(), art.Width, left, top, advance);

    /// <summary>Returns the glyph's columns, in the rows that have a lit pixel.</summary>
    public Area LitArea()
    {
        Area lit = default;
        for (int index = 0; index < Strips.Length; index++)
        {
            int top = Top + (index / Width * Strip.Height);
            uint strip = Strips[index];
            lit = lit.Join(new Area(Left, top + BitOperations.TrailingZeroCount(strip), Left + Width, top + BitOperations.Log2(strip) + 1));
        }

        return lit;
    }

    public void Draw(Surface surface, long penX, long lineTop, Rgb color)
    {
        long left = penX + Left;
        long top = lineTop + Top;
        Rgb visible = color.VisibleOn(surface);
        if (visible != color && !IsOnLitGround(surface, left, top))
        {
            color = visible;
        }

        for (int start = 0; start < Strips.Length; start += Width)
        {
            surface.Paint(left, top, Strips.AsSpan(start, Width), color);
            top += Strip.Height;
        }
    }

    /// <summary>Tells whether most pixels around the strokes are lit. There, dark text shows by staying dark.</summary>
    private bool IsOnLitGround(Surface surface, long left, long top)
    {
        int balance = 0;
        for (int column = 0; column <= Width; column++)
        {
            for (int row = 0; row < Bottom - Top; row += Strip.Height)
            {
                int strokes = column < Width ? Strips[(row / Strip.Height * Width) + column] : 0;
                int ground = surface.Visible.StripMask(left + column, top + row) & ~strokes;
                int lit = surface.Read(left + column, top + row).Lit;
                balance += BitOperations.PopCount((uint)(ground & lit)) - BitOperations.PopCount((uint)(ground & ~lit));
            }
        }

        return balance > 0;
    }
}
