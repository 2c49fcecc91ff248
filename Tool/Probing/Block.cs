namespace ChipSdk.Tool.Probing;

/// <summary>
/// A rectangle of the matrix in which each line of LEDs shares a pin, with its corner at the top left.
/// Its ROWs run along x and its COMs along y, unless it is transposed.
/// </summary>
internal sealed record Block(Lamp Corner, int Chip, List<int> Rows, List<int> Coms, bool IsTransposed)
{
    /// <summary>Returns a list such as <c>7 0-6</c>.</summary>
    public static string Spell(List<int> pins)
    {
        var ranges = new List<string>();
        for (int start = 0; start < pins.Count;)
        {
            // No pin is listed twice, so a run of neighbours cannot turn back.
            int end = start;
            while (end + 1 < pins.Count && Math.Abs(pins[end + 1] - pins[end]) == 1)
            {
                end++;
            }

            ranges.Add(end == start ? $"{pins[start]}" : $"{pins[start]}-{pins[end]}");
            start = end + 1;
        }

        return string.Join(' ', ranges);
    }

    /// <summary>Returns the LED at a place in each list of pins.</summary>
    public Lamp LampAt(int row, int com) => IsTransposed ? Corner.Moved(com, row) : Corner.Moved(row, com);
}
