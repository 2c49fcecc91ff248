using System.Text;

namespace ChipSdk.Simulation;

/// <summary>Explains how a picture differs from the text that a test expected.</summary>
internal static class PictureDifference
{
    private const int MaxWidthSideBySide = 36;
    private const string Indent = "  ";
    private const string Gap = "   ";

    /// <summary>Returns null if they agree.</summary>
    public static string? Describe(string expectedText, Picture picture)
    {
        string[] expected = expectedText.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        bool asColors = PictureText.HasLevels(picture.Panel) && LineAt(expected, 0).AsSpan().ContainsAnyExcept(".#RGY");
        string[] actual = [.. PictureText.Lines(picture, asColors)];
        if (asColors)
        {
            expected = [.. expected.Select((line, y) => y < picture.Height ? AsTheChipHasIt(line, picture, y) : line)];
        }

        if (expected.SequenceEqual(actual))
        {
            return null;
        }

        expected = [.. expected.Select(Excerpt.Printable)];
        string[] differences = [.. Enumerable.Range(0, Math.Max(expected.Length, actual.Length))
            .Select(row => Mark(LineAt(expected, row), LineAt(actual, row), row < picture.Height ? '.' : ' '))];

        var message = new StringBuilder(Excerpt.Printable(picture.Panel.Name));
        message.Append(" does not show the expected picture. ").Append(Summarize(expected, actual, picture.Height, asColors)).Append('\n');
        string[][] columns = [["Expected", .. expected], ["Actual", .. actual], ["Differences", .. differences]];
        int width = columns.Max(column => column.Max(line => line.Length));
        if (width <= MaxWidthSideBySide)
        {
            AppendTable(message, columns, width);
        }
        else
        {
            Array.ForEach(columns, column => AppendTable(message, [column], width));
        }

        return message.ToString();
    }

    /// <summary>Writes each colour that agrees with its pixel as the picture does, so that only real differences are left.</summary>
    private static string AsTheChipHasIt(string row, Picture picture, int y)
    {
        string[] words = row.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        for (int x = 0; x < Math.Min(words.Length, picture.Width); x++)
        {
            Pixel pixel = picture.PixelAt(x, y);
            bool isColor = words[x].Length == "RRGGBB".Length && words[x].All(char.IsAsciiHexDigit);
            if (isColor && pixel.Shows(Convert.ToInt32(words[x], 16)))
            {
                words[x] = $"{pixel.Drawn:X6}";
            }
        }

        return string.Join(' ', words);
    }

    private static string Summarize(string[] expected, string[] actual, int matrixRows, bool asColors)
    {
        if (expected.Length != actual.Length)
        {
            return $"It has {actual.Length} lines, not {expected.Length}.";
        }

        int row = expected.AsSpan().CommonPrefixLength(actual);
        if (row >= matrixRows)
        {
            return $"It has {actual[row]}, not {expected[row]}.";
        }

        string[] wanted = Pixels(expected[row], asColors);
        string[] shown = Pixels(actual[row], asColors);
        if (wanted.Length != shown.Length)
        {
            return $"Row {row} has {shown.Length} pixels, not {wanted.Length}.";
        }

        int x = wanted.AsSpan().CommonPrefixLength(shown);
        return $"The first difference is at x = {x}, y = {row}: '{shown[x]}', not '{wanted[x]}'.";
    }

    private static string[] Pixels(string row, bool asColors) => asColors ? row.Split(' ') : [.. row.Select(char.ToString)];

    private static string Mark(string expected, string actual, char same)
    {
        IEnumerable<int> places = Enumerable.Range(0, Math.Max(expected.Length, actual.Length));
        return string.Concat(places.Select(x => expected.ElementAtOrDefault(x) == actual.ElementAtOrDefault(x) ? same : 'X'));
    }

    private static void AppendTable(StringBuilder message, string[][] columns, int width)
    {
        message.Append('\n');
        for (int row = 0; row < columns.Max(column => column.Length); row++)
        {
            string line = Indent + string.Join(Gap, columns.Select(column => LineAt(column, row).PadRight(width)));
            message.Append(line.TrimEnd()).Append('\n');
        }
    }

    private static string LineAt(string[] lines, int row) => row < lines.Length ? lines[row] : "";
}
