using System.Drawing;
using ChipSdk.Signs;

namespace ChipSdk.Tool.Showing;

/// <summary>A text or an image that can be drawn at any distance from the display's left edge. Sizes are in pixels, or in digits.</summary>
/// <param name="Width">Its width.</param>
/// <param name="Room">The display's width.</param>
/// <param name="DrawAt">Replaces what is drawn with the content at a position, as it is at a time after the start.</param>
internal sealed record Content(int Width, int Room, Action<long, TimeSpan> DrawAt)
{
    /// <summary>Draws the content at rest, if that is not the same as at a position.</summary>
    public Action<TextAlignment>? DrawAligned { get; init; }

    /// <summary>Says that some of it is lost unless it scrolls; null if it fits.</summary>
    public string? Overflow { get; init; } = Width > Room ? $"The text is {Width} wide, and the board {Room}." : null;

    /// <summary>The way that it scrolls.</summary>
    public Direction Heading { get; init; }

    /// <summary>The pictures, if the content is an image.</summary>
    public Sprite? Pictures { get; init; }

    /// <summary>What the user should know about how it looks; null if nothing.</summary>
    public string? Note { get; init; }

    public static Content OfText(Frame frame, string text, Font font, Color color)
    {
        var layout = new TextLayout([new TextRun(text, font)]);
        string smaller = font == Font.Tiny ? "a smaller --font" : "a smaller --font, such as tiny";
        string advice = layout.Lines.Count > 1 ? "fewer lines, or a smaller --font" : smaller;
        return new Content((int)layout.Width, frame.Width, Draw)
        {
            Heading = layout.Heading,
            Note = layout.FitsIn(frame.Height)
                ? null
                : $"The text is too tall: it is {layout.Height} high, and the board {frame.Height}, so its foot is cut off. Give {advice}.",
        };

        void Draw(long x, TimeSpan elapsed)
        {
            frame.Clear();
            layout.Draw(frame.Surface, x, layout.TopIn(frame.Height), TextAlignment.Left, Rgb.Of(color));
        }
    }

    public static Content OfImage(Frame frame, Sprite image, Color tint)
    {
        bool isDark = image.Frames.All(each => !each.Picture.Bytes.ContainsAnyExcept((byte)0));
        return new Content(image.Width, frame.Width, Draw)
        {
            Pictures = image,
            Note = isDark ? "No part of the image is bright enough to light a pixel at this size. Try --invert or --dither." : null,
        };

        void Draw(long x, TimeSpan elapsed)
        {
            frame.Clear();
            frame.DrawBitmap((int)x, (frame.Height - image.Height) / 2, image.FrameAt(elapsed), tint);
        }
    }

    public static Content OfDigits(SegmentDisplay display, string text)
    {
        var marquee = new DigitMarquee(display, text);
        return new Content(marquee.Length, marquee.Room, (x, _) => marquee.DrawAt(x))
        {
            Overflow = display.TryShowWhole(text) ? null : "The text does not fit on the digits.",
            DrawAligned = alignment =>
            {
                int indent = alignment == TextAlignment.Center ? Math.Max(0, display.Count - marquee.Length) / 2 : 0;
                display.Alignment = alignment == TextAlignment.Right ? DigitAlignment.Right : DigitAlignment.Left;
                display.Show(new string(' ', indent) + text);
            },
        };
    }

    public void DrawStill(TextAlignment alignment, TimeSpan elapsed = default)
    {
        if (DrawAligned is not null)
        {
            DrawAligned(alignment);
            return;
        }

        // What does not fit shows its start.
        TextAlignment start = Heading == Direction.Right ? TextAlignment.Right : TextAlignment.Left;
        DrawAt(TextPainter.Indent(Width > Room ? start : alignment, spare: Room - Width), elapsed);
    }
}
