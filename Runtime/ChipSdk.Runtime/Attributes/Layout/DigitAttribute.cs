namespace ChipSdk;

/// <summary>Wires single segments of one digit to any RAM bits: a whole irregular digit, or a colon beside regular ones.</summary>
/// <param name="name">The name of the <see cref="SegmentDisplay"/> property that the digit belongs to.</param>
/// <param name="position">The digit's position, from 0 at the left.</param>
/// <param name="segments">
/// Each segment with its ROW and COM, such as <c>"a=10/3 b=10/2 colon=1/2"</c>. Segments that
/// share an electrode go together, as in <c>bc=0/2</c>.
/// </param>
public sealed class DigitAttribute(string name, int position, string segments) : WiringAttribute
{
    /// <summary>The name of the property.</summary>
    public string Name { get; } = name;

    /// <summary>The digit's position.</summary>
    public int Position { get; } = position;

    /// <summary>Each segment with its ROW and COM.</summary>
    public string Segments { get; } = segments;
}
