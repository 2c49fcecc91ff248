namespace ChipSdk;

/// <summary>Draws text straight from its characters.</summary>
internal readonly struct TextPainter(Surface surface, Font font, Rgb color)
{
    /// <summary>A character that keeps its room but is not drawn.</summary>
    public char? Hidden { get; init; }

    public void Draw(long x, long y, ReadOnlySpan<char> text, TextAlignment alignment)
    {
        if (alignment is < TextAlignment.Left or > TextAlignment.Right)
        {
            throw Argument.NotAllowed(alignment, "Left, Center or Right");
        }

        foreach (ReadOnlySpan<char> line in text.EnumerateLines())
        {
            if (y + font.Reach.Top >= surface.Visible.Bottom)
            {
                return;
            }

            if (y + font.Reach.Bottom > surface.Visible.Top)
            {
                // Text on the left is never measured, so that what lies past the right edge is never looked up.
                long indent = alignment == TextAlignment.Left ? 0 : Indent(alignment, spare: -font.MeasureLine(line));
                DrawLine(x + indent, y, line);
            }

            y += font.Height;
        }
    }

    /// <summary>Returns how many of the <paramref name="spare"/> columns go before a line, rounded down.</summary>
    public static long Indent(TextAlignment alignment, long spare) => alignment switch
    {
        TextAlignment.Center => spare >> 1,
        TextAlignment.Right => spare,
        _ => 0,
    };

    private void DrawLine(long x, long y, ReadOnlySpan<char> line)
    {
        var reader = new GlyphReader(font, line);
        while (reader.MoveNext() && x + reader.Pen + font.Reach.Left < surface.Visible.Right)
        {
            reader.Glyph.Draw(surface, x + reader.Pen, y, line[reader.Index] == Hidden ? Rgb.Transparent : color);
        }
    }
}
