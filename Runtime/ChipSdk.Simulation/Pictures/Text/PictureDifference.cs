using System.Globalization;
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
        string[] actual = [.. PictureText.Lines(picture)];
        if (expected.SequenceEqual(actual))
        {
            return null;
        }

        expected = [.. expected.Select(PictureText.Printable)];
        string[] differences = [.. Enumerable.Range(0, Math.Max(expected.Length, actual.Length))
            .Select(row => Mark(LineAt(expected, row), LineAt(actual, row), row < picture.Height ? '.' : ' '))];

        var message = new StringBuilder(PictureText.Printable(picture.Panel.Name));
        message.Append(" does not show the expected picture. ").Append(Summarize(expected, actual, picture.Height)).Append('\n');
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

    private static string Summarize(string[] expected, string[] actual, int matrixRows)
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

        if (expected[row].Length != actual[row].Length)
        {
            return $"Row {row} has {actual[row].Length} pixels, not {expected[row].Length}.";
        }

        int x = expected[row].AsSpan().CommonPrefixLength(actual[row]);
        return string.Create(CultureInfo.InvariantCulture, $"The first difference is at x = {x}, y = {row}: '{actual[row][x]}', not '{expected[row][x]}'.");
    }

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
