namespace ChipSdk.Tool.Probing;

/// <summary>A rectangle of the matrix in which each line of LEDs shares a pin.</summary>
/// <param name="Corner">The LED at its top left.</param>
/// <param name="Chip">The chip that drives it.</param>
/// <param name="Rows">The ROW pins from the left or, if it is transposed, from the top.</param>
/// <param name="Coms">The COM pins along the other side.</param>
/// <param name="IsTransposed">Whether the ROWs run along y.</param>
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
