using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>Frames written out as rows: of bits, of inks with one character each, or of <c>RRGGBB</c> with spaces between.</summary>
internal static class FrameArt
{
    /// <summary>The symbol of each <see cref="Ink"/>, in the order of its values.</summary>
    private const string Symbols = ".#RGY";

    public static Frame Parse(string picture)
    {
        string[] rows = picture.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        bool hasColors = rows.Length > 0 && IsColor(Words(rows[0])[0]);
        Rgb[][] pixels = [.. rows.Select((row, y) => hasColors ? ParseColors(row, y) : ParseInks(row, y))];
        int width = rows.Length == 0 ? 0 : pixels[0].Length;
        if (Math.Max(width, rows.Length) > Frame.MaxSide)
        {
            throw new FormatException($"The picture is {width} by {rows.Length} pixels, but a side can be {Frame.MaxSide} at most.");
        }

        Frame frame = hasColors
            ? Frame.Create(width, rows.Length, FrameFormat.Rgb)
            : new Frame(width, rows.Length, twoColor: picture.AsSpan().ContainsAny("RGY"));
        for (int y = 0; y < rows.Length; y++)
        {
            if (pixels[y].Length != width)
            {
                throw new FormatException($"Row {y + 1} of the picture has {pixels[y].Length} pixels, but the first row has {width}.");
            }

            for (int x = 0; x < width; x++)
            {
                frame.Surface.Set(x, y, pixels[y][x]);
            }
        }

        return frame;
    }

    public static Frame FromRows(int width, int height, ReadOnlySpan<byte> rows)
    {
        var frame = new Frame(width, height);
        int rowSize = (width + 7) / 8;
        return rows.Length == rowSize * height
            ? Unpack(rows, bitsInARow: 8 * rowSize, frame)
            : throw new ArgumentException(
                $"rows has {rows.Length} bytes, but {width} by {height} pixels take {rowSize * height}.", nameof(rows));
    }

    /// <summary>Fills a frame from rows that follow each other in one run of bits, each byte from its highest bit.</summary>
    public static Frame Unpack(ReadOnlySpan<byte> bits, int bitsInARow, Frame frame)
    {
        for (int y = 0; y < frame.Height; y++)
        {
            for (int x = 0; x < frame.Width; x++)
            {
                int bit = (y * bitsInARow) + x;
                frame[x, y] = (bits[bit / 8] & (0x80 >> (bit % 8))) == 0 ? Ink.Off : Ink.On;
            }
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
                Rgb color = frame.Surface.Get(x, y);
                if (frame.Surface.HasLevels)
                {
                    text.Append(CultureInfo.InvariantCulture, $"{(x == visible.Left ? "" : " ")}{color.Packed:X6}");
                }
                else
                {
                    text.Append(Symbols[(int)color.ToInk()]);
                }
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    private static Rgb[] ParseColors(string row, int y) =>
    [
        .. Words(row).Select((word, x) => IsColor(word)
            ? new Rgb(Convert.ToInt32(word, 16))
            : throw new FormatException($"Pixel {x + 1} in row {y + 1} of the picture must be six hexadecimal digits, such as FF8000.")),
    ];

    private static string[] Words(string row) => row.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsColor(string word) => word.Length == "RRGGBB".Length && word.All(char.IsAsciiHexDigit);

    private static Rgb[] ParseInks(string row, int y)
    {
        int stranger = row.AsSpan().IndexOfAnyExcept(Symbols);
        if (stranger >= 0)
        {
            char symbol = row[stranger];
            string shown = symbol is >= ' ' and <= '~' ? $"'{symbol}'" : $"U+{(int)symbol:X4}";
            throw new FormatException(
                $"Row {y + 1} of the picture has {shown} in column {stranger + 1}, but a pixel must be '.', '#', 'R', 'G' or 'Y'.");
        }

        return [.. row.Select(symbol => Rgb.Of((Ink)Symbols.IndexOf(symbol)))];
    }
}
