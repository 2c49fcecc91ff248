namespace ChipSdk.Tests.Drawing;

/// <summary>Pictures as rows of <c>#</c> and <c>.</c>, for expected results.</summary>
internal static class Art
{
    /// <summary>Compares a frame with rows that are parted by line breaks or spaces.</summary>
    public static void Shows(string expected, Frame frame)
    {
        string rows = expected.Replace(' ', '\n') + "\n";
        Assert.True(rows == frame.ToString(), $"Expected:\n{rows}\nActual:\n{frame}");
    }

    public static Frame Parse(string rows) => Frame.Parse(rows.Replace(' ', '\n'));

    /// <summary>Writes out a picture from a rule for each pixel, with none of the product's drawing.</summary>
    public static string Of(int width, int height, Func<int, int, Ink> inkAt)
    {
        IEnumerable<string> rows = Enumerable.Range(0, height)
            .Select(y => string.Concat(Enumerable.Range(0, width).Select(x => ".#RGY"[(int)inkAt(x, y)])) + "\n");
        return string.Concat(rows);
    }

    /// <summary>Returns a frame that just holds the text.</summary>
    public static Frame Text(string text, Font? font = null)
    {
        System.Drawing.Size size = (font ?? Font.Default).Measure(text);
        var frame = new Frame(size.Width, size.Height);
        frame.DrawText(0, 0, text, font: font);
        return frame;
    }

    /// <summary>Returns a pixel, or Off outside the frame.</summary>
    public static Ink At(Frame frame, long x, long y) =>
        x >= 0 && x < frame.Width && y >= 0 && y < frame.Height ? frame[(int)x, (int)y] : Ink.Off;
}
