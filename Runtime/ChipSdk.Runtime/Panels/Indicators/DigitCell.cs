namespace ChipSdk;

/// <summary>What one digit is to show, before it is known which digit that is.</summary>
/// <param name="Character">The character.</param>
/// <param name="Marks">The point and the colon that follow it.</param>
internal record struct DigitCell(char Character, Segments Marks = Segments.None);
