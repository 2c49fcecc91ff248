namespace ChipSdk.Tool.Showing;

/// <summary>A text or an image that can be drawn at any distance from the display's left edge. Sizes are in pixels, or in digits.</summary>
/// <param name="Width">Its width.</param>
/// <param name="Room">The display's width.</param>
/// <param name="DrawAt">Replaces what is drawn with the content at a position.</param>
internal sealed record Content(int Width, int Room, Action<int> DrawAt)
{
    /// <summary>The steps from entering at the right until the last of it has left.</summary>
    public int ScrollSteps => Room + Width;

    public static Content OfText(Frame frame, string text, Font font, Ink ink)
    {
        System.Drawing.Size size = font.Measure(text);
        return new Content(size.Width, frame.Width, x =>
        {
            frame.Clear();
            frame.DrawText(x, Math.Max(0, (frame.Height - size.Height) / 2), text, ink, font);
        });
    }

    public static Content OfImage(Frame frame, Frame image, Ink ink) => new(image.Width, frame.Width, x =>
    {
        frame.Clear();
        frame.DrawBitmap(x, (frame.Height - image.Height) / 2, image, ink);
    });

    public static Content OfDigits(SegmentDisplay display, string text)
    {
        // A point or a colon shares the digit on its left, and scrolls with it.
        var cells = new List<string>();
        foreach (char character in text)
        {
            if (character is '.' or ':' && cells is [.., [not ('.' or ':')]])
            {
                cells[^1] += character;
            }
            else
            {
                cells.Add($"{character}");
            }
        }

        return new Content(cells.Count, display.Count, x =>
        {
            IEnumerable<string> placed = x < 0 ? cells.Skip(-x) : Enumerable.Repeat(" ", x).Concat(cells);
            display.Show(string.Concat(placed.Take(display.Count)));
        });
    }

    public void DrawStill(TextAlignment alignment)
    {
        int spare = Math.Max(0, Room - Width);
        DrawAt(alignment switch
        {
            TextAlignment.Center => spare / 2,
            TextAlignment.Right => spare,
            _ => 0,
        });
    }

    public void DrawScrolled(long step) => DrawAt(Room - (int)(step % ScrollSteps));
}
