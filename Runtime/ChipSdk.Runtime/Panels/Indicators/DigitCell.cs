namespace ChipSdk;

/// <summary>A character with the point and colon that follow it, before it is known which digit shows them.</summary>
/// <param name="Character">The character.</param>
/// <param name="Marks">The point and the colon that follow it.</param>
internal record struct DigitCell(char Character, Segments Marks = Segments.None);
