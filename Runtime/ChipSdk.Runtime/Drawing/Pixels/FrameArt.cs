using System.Text;

namespace ChipSdk;

/// <summary>Frames written as rows of characters.</summary>
internal static class FrameArt
{
    /// <summary>The symbol of each <see cref="Ink"/>, in the order of its values.</summary>
    private const string Symbols = ".#RGY";

    public static Frame Parse(string picture)
    {
        string[] rows = picture.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        int width = rows.Length == 0 ? 0 : rows[0].Length;
        if (Math.Max(width, rows.Length) > Frame.MaxSide)
        {
            throw new FormatException($"The picture is {width} by {rows.Length} pixels, but a side can be {Frame.MaxSide} at most.");
        }

        var frame = new Frame(width, rows.Length, twoColor: picture.AsSpan().ContainsAny("RGY"));
        for (int y = 0; y < rows.Length; y++)
        {
            ParseRow(rows[y], frame, y);
        }

        return frame;
    }

    public static string Format(Frame frame)
    {
        var text = new StringBuilder();
        Area visible = frame.Surface.Visible;
        for (long y = visible.Top; y < visible.Bottom; y++)
        {
            for (long x = visible.Left; x < visible.Right; x++)
            {
                text.Append(Symbols[(int)frame[(int)x, (int)y]]);
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    private static void ParseRow(string row, Frame frame, int y)
    {
        int stranger = row.AsSpan().IndexOfAnyExcept(Symbols);
        if (stranger >= 0)
        {
            char symbol = row[stranger];
            string shown = symbol is >= ' ' and <= '~' ? $"'{symbol}'" : $"U+{(int)symbol:X4}";
            throw new FormatException($"Row {y + 1} of the picture has {shown} in column {stranger + 1}, but a pixel must be '.', '#', 'R', 'G' or 'Y'.");
        }

        if (row.Length != frame.Width)
        {
            throw new FormatException($"Row {y + 1} of the picture has {row.Length} pixels, but the first row has {frame.Width}.");
        }

        for (int x = 0; x < row.Length; x++)
        {
            frame[x, y] = (Ink)Symbols.IndexOf(row[x]);
        }
    }
}
