namespace ChipSdk;

/// <summary>
/// Wires a row of 7-, 14- or 16-segment digits, which becomes a <see cref="SegmentDisplay"/> property. One of <see cref="Rows"/> and
/// <see cref="Coms"/> lists a pin for each digit, from the left; the other names the segment on each pin.
/// </summary>
/// <param name="name">The name of the property.</param>
public sealed class DigitsAttribute(string name) : WiringAttribute
{
    /// <summary>The name of the property.</summary>
    public string Name { get; } = name;

    /// <summary>Pins such as <c>"12-15"</c>, or segments from the first pin on: <c>"a b c d e f g dp"</c>. <c>a=8</c> moves to pin 8.</summary>
    public string? Rows { get; set; }

    /// <summary>The other of the two lists.</summary>
    public string? Coms { get; set; }

    /// <summary>The position of the first digit, to go on with a row that another attribute began.</summary>
    public int FirstDigit { get; set; }
}
