namespace ChipSdk;

/// <summary>A character with the point and colon that follow it, before it is known which digit shows them.</summary>
internal record struct DigitCell(char Character, Segments Marks = Segments.None);
